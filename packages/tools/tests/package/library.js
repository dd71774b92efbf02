import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { create_project, run } from 'harness/project';
import { expect, onTestFinished } from 'vitest';
import { bin, link, tsconfig } from '../check/project.js';

export const HOST = '<svelte:template name="Row"><b>one</b></svelte:template>\n<Row />\n';

export const MANIFEST = {
	type: 'module',
	exports: { '.': { svelte: './dist/index.js' } },
	peerDependencies: { svelte: '^5.56.0' }
};

/** The text of each file below a folder, by its path in there. */
export function read_folder(folder) {
	const names = existsSync(folder) ? readdirSync(folder, { recursive: true }).sort() : [];
	const files = names.filter((name) => statSync(join(folder, name)).isFile());
	return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

/** A library that lasts for one test. `lib` holds the files of `src/lib`. */
export function library(lib, others = {}, manifest = {}, packages = {}) {
	const { root, remove } = create_project({
		'package.json': JSON.stringify({ ...MANIFEST, ...manifest }),
		'tsconfig.json': tsconfig(),
		...Object.fromEntries(Object.entries(lib).map(([name, text]) => [`src/lib/${name}`, text])),
		...others
	});
	onTestFinished(remove);
	for (const name of ['svelte', 'typescript', '@sveltejs/package']) link(root, name);
	for (const [name, path] of Object.entries(packages)) link(root, name, path);

	const read = (folder = 'dist') => read_folder(join(root, folder));
	const cli = (...args) => run(process.execPath, [bin, 'package', ...args], root);

	/** Expects success, and returns what was printed as a warning. */
	async function build(...args) {
		const { status, stderr } = await cli(...args);
		expect(status, stderr).toBe(0);
		return stderr;
	}

	/** `after(change)` makes a change, and waits for what the next build prints. */
	async function watch(...args) {
		const child = spawn(process.execPath, [bin, 'package', '--watch', ...args], { cwd: root });
		const closed = once(child, 'close');
		onTestFinished(async () => void (child.kill(), await closed));

		let output = '';
		for (const stream of [child.stdout, child.stderr])
			stream.on('data', (text) => (output += text));
		async function after(change) {
			output = '';
			change();
			await expect.poll(() => output, { timeout: 150_000 }).toContain('Watching src/lib');
			return () => output;
		}
		await after(() => {});
		return after;
	}

	return { root, read, cli, build, watch };
}
