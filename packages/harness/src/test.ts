// `npm test` and `npm run test:long`: runs each part, and prints the time that it took.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Run } from './long.ts';
import { pnpm, run_ok, workspace } from './project.ts';

interface Part {
	name: string;
	folder: string;
	/** The arguments for pnpm, or `null` if this run has nothing to do in the part. */
	command(): Promise<string[] | null>;
}

const { values, positionals } = parseArgs({
	options: { long: { type: 'boolean' } },
	allowPositionals: true
});
const run: Run = values.long ? 'long' : 'short';

function belongs_to_run(file: string): boolean {
	if (/[./]long\.test\.[jt]s$/.test(file)) return run === 'long';
	return run === 'short' || readFileSync(file, 'utf8').includes("'harness/long'");
}

function suite(folder: string): Part {
	return {
		name: basename(folder),
		folder,
		async command() {
			const list = ['exec', 'vitest', 'list', '--filesOnly', '--json'];
			const found: { file: string }[] = JSON.parse((await run_ok(pnpm, list, folder)).stdout);
			const files = found.map(({ file }) => file).filter(belongs_to_run);
			return files.length > 0 ? ['exec', 'vitest', 'run', ...files] : null;
		}
	};
}

function script(name: string): Part {
	return { name, folder: workspace, command: async () => (run === 'short' ? ['run', name] : null) };
}

function has_tests(folder: string): boolean {
	const path = join(folder, 'package.json');
	return existsSync(path) && 'test' in (JSON.parse(readFileSync(path, 'utf8')).scripts ?? {});
}

const listed = await run_ok(pnpm, ['list', '-r', '--depth=-1', '--json'], workspace);
const folders = (JSON.parse(listed.stdout) as { path: string }[]).map(({ path }) => path);
const parts = [script('lint'), script('check'), ...folders.slice(1).filter(has_tests).map(suite)];

const unknown = positionals.find((name) => !parts.some((part) => part.name === name));
if (unknown) {
	console.error(`No part is named ${unknown}. Use ${parts.map(({ name }) => name).join(', ')}.`);
	process.exit(1);
}

const results: string[] = [];

for (const { name, folder, command } of parts) {
	if (positionals.length > 0 && !positionals.includes(name)) continue;

	const start = performance.now();
	const args = await command();
	if (!args) continue;

	const env = { ...process.env, TEST_RUN: run };
	const { status } = spawnSync(pnpm, args, { cwd: folder, env, stdio: 'inherit' });
	if (status !== 0) process.exitCode = 1;

	const seconds = ((performance.now() - start) / 1000).toFixed(0);
	results.push(`${name.padEnd(16)}${seconds.padStart(5)} s  ${status === 0 ? 'passed' : 'FAILED'}`);
}

console.log(`\n${results.join('\n')}`);
