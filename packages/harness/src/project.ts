import { execFile } from 'node:child_process';
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	realpathSync,
	rmSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const workspace = fileURLToPath(new URL('../../..', import.meta.url));
export const pnpm = join(workspace, 'node_modules/.bin/pnpm');

export interface Outcome {
	status: number;
	stdout: string;
	stderr: string;
}

/** Runs a command as from a user's shell: without the settings that npm and Vitest gave to us. */
export function run(
	command: string,
	args: string[],
	cwd: string,
	env: NodeJS.ProcessEnv = {}
): Promise<Outcome> {
	const inherited = Object.entries(process.env).filter(
		([key]) => !/^(npm_(package|lifecycle)_|VITEST|NODE_(ENV|PATH)$|TEST$|FORCE_COLOR$)/.test(key)
	);

	// Where `CI` is set, many programs colour even piped output, which tests compare as text.
	const plain = { ...Object.fromEntries(inherited), NO_COLOR: '1' };
	const options = { cwd, env: { ...plain, ...env }, maxBuffer: 2 ** 28 };

	return new Promise((resolve) => {
		execFile(command, args, options, (error, stdout, stderr) => {
			const status = !error ? 0 : typeof error.code === 'number' ? error.code : 1;
			resolve({ status, stdout, stderr: stderr || (error?.message ?? '') });
		});
	});
}

/** Like `run`, but a failure throws with the command's output. */
export async function run_ok(...args: Parameters<typeof run>): Promise<Outcome> {
	const outcome = await run(...args);
	if (outcome.status !== 0) {
		throw new Error(`${args[0]} ${args[1].join(' ')} failed:\n${outcome.stdout}${outcome.stderr}`);
	}
	return outcome;
}

/** Packs `packages/<folder>` as it was last built, and returns the tarball's path. */
export async function pack(
	folder: string,
	destination: string,
	checkout = workspace
): Promise<string> {
	const { stdout } = await run_ok(
		pnpm,
		['pack', '--json', '--config.ignore-scripts=true', '--pack-destination', destination],
		join(checkout, 'packages', folder)
	);
	return (JSON.parse(stdout) as { filename: string }).filename;
}

/** Packs every package that is not private, less the folders in `except`. */
export async function pack_all(destination: string, except: string[] = []): Promise<string[]> {
	const tarballs: string[] = [];
	for (const folder of readdirSync(join(workspace, 'packages'))) {
		const path = join(workspace, 'packages', folder, 'package.json');
		if (!existsSync(path) || except.includes(folder)) continue;

		const manifest: { private?: boolean } = JSON.parse(readFileSync(path, 'utf8'));
		if (!manifest.private) tarballs.push(await pack(folder, destination));
	}
	return tarballs;
}

export function write_files(root: string, files: Record<string, string>): void {
	for (const [name, text] of Object.entries(files)) {
		mkdirSync(dirname(join(root, name)), { recursive: true });
		writeFileSync(join(root, name), text);
	}
}

/** A folder outside the checkout, where nothing resolves to the workspace by accident. */
export function create_project(files: Record<string, string> = {}): {
	root: string;
	remove: () => void;
} {
	const root = realpathSync(mkdtempSync(join(tmpdir(), 'svelte-template-')));
	write_files(root, files);
	return { root, remove: () => rmSync(root, { recursive: true, force: true }) };
}
