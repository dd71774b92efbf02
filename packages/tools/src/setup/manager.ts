import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { detect, getUserAgent } from 'package-manager-detector';
import { Refusal } from '../rewrite/refusal.ts';
import { ancestors, PNPM_WORKSPACE } from './workspace.ts';

export const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const;
export type Manager = (typeof MANAGERS)[number];

export function is_manager(name: string): name is Manager {
	return (MANAGERS as readonly string[]).includes(name);
}

/** By the app's files or, if it has never been installed, by the manager that runs us. */
export async function detect_manager(root: string): Promise<Manager> {
	const found = await detect({
		cwd: root,
		stopDir: root,
		strategies: ['packageManager-field', 'lockfile', 'devEngines-field', 'install-metadata']
	});
	const name = found?.name ?? getUserAgent()?.split('@')[0] ?? 'npm';
	if (is_manager(name)) return name;

	const reason = `${name} is not supported. Pass --package-manager with one of ${MANAGERS.join(', ')}`;
	throw new Refusal({ path: root }, reason);
}

function spawn(manager: Manager, args: string[], options: SpawnSyncOptions) {
	// On Windows a package manager is a batch file.
	return process.platform === 'win32'
		? spawnSync([manager, ...args].join(' '), { ...options, shell: true })
		: spawnSync(manager, args, options);
}

/** Empty if the manager is not installed. */
export function manager_version(manager: Manager, root: string): string {
	return String(spawn(manager, ['--version'], { cwd: root }).stdout ?? '').trim();
}

function install_args(manager: Manager, root: string): string[] {
	if (manager !== 'pnpm') return ['install'];

	// Below a workspace that does not list the app, pnpm would install that workspace instead.
	const nearest = ancestors(root).find((folder) => existsSync(join(folder, PNPM_WORKSPACE)));
	const is_outsider = nearest !== undefined && nearest !== root;
	return ['install', '--no-frozen-lockfile', ...(is_outsider ? ['--ignore-workspace'] : [])];
}

/** Installs, and says what went wrong if that fails. */
export function install(manager: Manager, root: string): string | undefined {
	// In CI, pnpm and Yarn refuse to update a lockfile unless they are told to.
	const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };

	// Ctrl-C ends the manager, and we live on to put the files back.
	const ignore = (): void => {};
	process.on('SIGINT', ignore);
	const { status, error } = spawn(manager, install_args(manager, root), {
		cwd: root,
		env,
		stdio: 'inherit'
	});

	process.off('SIGINT', ignore);

	if (error) return `${manager} could not be started (${error.message})`;
	return status === 0 ? undefined : `\`${manager} install\` failed`;
}
