import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { detect, getUserAgent } from 'package-manager-detector';
import { folders_above } from '../rewrite/io/project.ts';
import { PNPM_WORKSPACE } from '../rewrite/io/workspace.ts';
import { Refusal } from '../rewrite/refusal.ts';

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

/** On Windows a package manager is a batch file, which needs a shell. */
const shell = process.platform === 'win32';

function command_line(manager: Manager, args: string[]): [string, string[]] {
	return shell ? [[manager, ...args].join(' '), []] : [manager, args];
}

/** Empty if the manager is not installed. */
export function manager_version(manager: Manager, root: string): string {
	const { stdout } = spawnSync(...command_line(manager, ['--version']), { cwd: root, shell });
	return String(stdout ?? '').trim();
}

function install_args(manager: Manager, root: string): string[] {
	if (manager !== 'pnpm') return ['install'];

	// Below a workspace that does not list the app, pnpm would install that workspace instead.
	const nearest = folders_above(root).find((folder) => existsSync(join(folder, PNPM_WORKSPACE)));
	const is_outsider = nearest !== undefined && nearest !== root;
	return ['install', '--no-frozen-lockfile', ...(is_outsider ? ['--ignore-workspace'] : [])];
}

/** Installs, and says what went wrong if that fails. A signal that `stop` reports is passed on. */
export async function install(
	manager: Manager,
	root: string,
	stop: AbortSignal
): Promise<string | undefined> {
	// In CI, pnpm and Yarn refuse to update a lockfile unless they are told to.
	const env = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
	const options = { cwd: root, env, shell, stdio: 'inherit' } as const;

	const child = spawn(...command_line(manager, install_args(manager, root)), options);
	stop.addEventListener('abort', () => child.kill(stop.reason));
	try {
		const [status] = await once(child, 'exit');
		if (status === 0) return undefined;
		return `\`${manager} install\` ${stop.aborted ? `was stopped by ${stop.reason}` : 'failed'}`;
	} catch (error) {
		return `${manager} could not be started (${(error as Error).message})`;
	}
}
