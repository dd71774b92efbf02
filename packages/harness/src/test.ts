// `npm test` and `npm run test:long`: runs the parts, two at a time, and prints the time of each.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import type { Run } from './long.ts';
import { pnpm, run_ok, workspace } from './project.ts';

interface Job {
	name: string;
	folder: string;
	/** The arguments for pnpm, or `null` if this run has nothing to do in the part. */
	command(): Promise<string[] | null>;
}

/** First the parts that need no browser. Then the slowest, so that none runs alone at the end. */
const ORDER = ['lint', 'check', 'tools', 'svelte', 'e2e', 'playground', 'testing'];

const { values, positionals } = parseArgs({
	options: { long: { type: 'boolean' }, list: { type: 'boolean' } },
	allowPositionals: true
});
const run: Run = values.long ? 'long' : 'short';

function belongs_to_run(file: string): boolean {
	if (/[./]long\.test\.[jt]s$/.test(file)) return run === 'long';
	return run === 'short' || readFileSync(file, 'utf8').includes("'harness/long'");
}

function suite(folder: string): Job {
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

function script(name: string): Job {
	return { name, folder: workspace, command: async () => (run === 'short' ? ['run', name] : null) };
}

function has_tests(folder: string): boolean {
	const path = join(folder, 'package.json');
	return existsSync(path) && 'test' in (JSON.parse(readFileSync(path, 'utf8')).scripts ?? {});
}

const listed = await run_ok(pnpm, ['list', '-r', '--depth=-1', '--json'], workspace);
const folders = (JSON.parse(listed.stdout) as { path: string }[]).map(({ path }) => path);
const parts = [script('lint'), script('check'), ...folders.slice(1).filter(has_tests).map(suite)];

if (values.list) {
	console.log(JSON.stringify(parts.map(({ name }) => name)));
	process.exit();
}

const unknown = positionals.find((name) => !parts.some((part) => part.name === name));
if (unknown) {
	console.error(`No part is named ${unknown}. Use ${parts.map(({ name }) => name).join(', ')}.`);
	process.exit(1);
}

/** Runs a command, and prints its lines behind the name of its part. */
async function passes(name: string, folder: string, args: string[]): Promise<boolean> {
	const env = { ...process.env, TEST_RUN: run };
	const child = spawn(pnpm, args, { cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] });
	for (const input of [child.stdout, child.stderr]) {
		createInterface({ input }).on('line', (line) => console.log(`${name} | ${line}`));
	}
	const [status] = await once(child, 'close');
	return status === 0;
}

const row = (name: string, start: number): string =>
	`${name.padEnd(16)}${((performance.now() - start) / 1000).toFixed(0).padStart(5)} s`;

const rank = ({ name }: Job): number => ORDER.indexOf(name) + 1 || ORDER.length + 1;
const queue = parts
	.filter(({ name }) => positionals.length === 0 || positionals.includes(name))
	.sort((a, b) => rank(a) - rank(b));
const results: string[] = [];

// On a fresh machine this waits for downloads, while lint and the type check have the cores.
const is_suite = ({ folder }: Job): boolean => folder !== workspace;
const browsers = queue.some(is_suite) ? passes('browsers', workspace, ['run', 'browsers']) : true;

async function work(): Promise<void> {
	for (let part; (part = queue.shift());) {
		if (is_suite(part) && !(await browsers)) process.exitCode = 1;

		const start = performance.now();
		const args = await part.command();
		if (!args) continue;

		const passed = await passes(part.name, part.folder, args);
		if (!passed) process.exitCode = 1;
		results.push(`${row(part.name, start)}  ${passed ? 'passed' : 'FAILED'}`);
	}
}

// On two cores Vitest runs one file at a time, which would leave the other core idle.
await Promise.all(availableParallelism() > 1 ? [work(), work()] : [work()]);
console.log(['', ...results, `${row('In all', 0)}  after the set-up`].join('\n'));
