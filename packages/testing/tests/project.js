import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium_path } from 'harness/chromium';
import { create_project, pack, pnpm, run, run_ok, workspace, write_files } from 'harness/project';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const stock = manifest(here('../node_modules/svelte-upstream')).version;

/** The code blocks of the documentation that name their file in the first line. */
export function documented_files() {
	const page = readFileSync(join(workspace, 'documentation/docs/30-testing.md'), 'utf8');
	const blocks = page.matchAll(/^```\w+\n((?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n[^]*?)^```/gm);
	return Object.fromEntries([...blocks].map(([, code, name]) => [name, code]));
}

/** A project outside the checkout that has installed the tarball, with stock Svelte or the fork. */
export async function install(fixture, svelte) {
	const project = create_project();
	const { root } = project;
	cpSync(here(`fixtures/${fixture}`), root, { recursive: true });

	const devDependencies = {
		...manifest(root).devDependencies,
		svelte: svelte === 'stock' ? stock : `file:${await pack('svelte', root)}`,
		'svelte-template-testing': `file:${await pack('testing', root)}`
	};
	write_files(root, { 'package.json': JSON.stringify({ type: 'module', devDependencies }) });
	await run_ok(
		pnpm,
		['install', '--prefer-offline', '--ignore-scripts', '--no-frozen-lockfile'],
		root
	);

	const bin = (name) => join(root, 'node_modules/.bin', name);
	const read = (file) => readFileSync(join(root, file), 'utf8');
	return {
		...project,
		read,
		exec: (name, args, env) => run(bin(name), args, root, { NO_COLOR: '1', ...env }),

		/** The number of the first line of `file` that holds `text`. */
		line(file, text) {
			const index = read(file)
				.split('\n')
				.findIndex((line) => line.includes(text));
			if (index === -1) throw new Error(`${file} does not hold ${text}`);
			return index + 1;
		},

		/** Runs Vitest, and returns its output and what the fixture's reporter wrote. */
		async vitest(...args) {
			rmSync(join(root, 'report.json'), { force: true });
			const reporters = ['--reporter=default', '--reporter=./reporter.js', '--maxWorkers=1'];
			// Where CI is set, Vitest refuses `only` unless it is told otherwise.
			const flags = ['--allowOnly', ...reporters, ...args];
			const { status, stdout, stderr } = await this.exec('vitest', ['run', ...flags], {
				CHROMIUM_PATH: chromium_path()
			});
			const output = stdout + stderr;
			try {
				return { status, output, ...JSON.parse(read('report.json')) };
			} catch (cause) {
				throw new Error(`Vitest wrote no report:\n${output}`, { cause });
			}
		}
	};
}
