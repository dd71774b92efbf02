// Builds and tests the fork on another release of Svelte, in a scratch copy of the checkout.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { mirror, type Manifest } from '../../../svelte/scripts/manifest.ts';
import { pack, pnpm, run, workspace } from '../project.ts';
import { Misfit, type Release } from './release.ts';

/** What the compiler's build and its tests read. */
const COPIED = [
	'.npmrc',
	'package.json',
	'pnpm-lock.yaml',
	'pnpm-workspace.yaml',
	'tsconfig.base.json',
	'packages/harness',
	'packages/shared',
	'packages/svelte'
];

const DROP_IN = 'tests/corpus/drop-in.test.js';
const MAX_NAMED = 30;

/** The part that we read of Vitest's JSON report. */
interface Report {
	numPassedTests: number;
	testResults: {
		name: string;
		status: string;
		message: string;
		assertionResults: { status: string; fullName: string; failureMessages: string[] }[];
	}[];
}

const read = <T>(path: string): T => JSON.parse(readFileSync(path, 'utf8'));

function edit_manifest(folder: string, edit: (manifest: Manifest) => Manifest): void {
	const path = join(folder, 'package.json');
	writeFileSync(path, `${JSON.stringify(edit(read(path)), null, '\t')}\n`);
}

function copy_checkout(scratch: string, { tarball, manifest: theirs }: Release): void {
	const filter = (path: string): boolean => !['node_modules', '.tmp'].includes(basename(path));
	for (const path of COPIED) {
		cpSync(join(workspace, path), join(scratch, path), { recursive: true, filter });
	}

	// The linters need packages that are not copied.
	edit_manifest(scratch, (root) => {
		const entries = Object.entries(root.devDependencies as object);
		const needed = entries.filter(([name]) => !/eslint|prettier|changesets/.test(name));
		return { ...root, devDependencies: Object.fromEntries(needed) };
	});
	edit_manifest(join(scratch, 'packages/svelte'), (ours) => ({
		...mirror(ours, theirs),
		devDependencies: { ...(ours.devDependencies as object), 'svelte-upstream': `file:${tarball}` }
	}));
}

async function step(failure: string, args: string[], cwd: string): Promise<void> {
	const { status, stdout, stderr } = await run(pnpm, args, cwd);
	if (status !== 0) throw new Misfit(`${failure}\n${`${stdout}${stderr}`.trim()}`);
}

/** Records the release's fingerprints, so that none stops the build. Returns those that differ. */
async function accept_fingerprints(compiler: string): Promise<string[]> {
	const path = join(compiler, 'src/upstream/signatures.json');
	const before = read<Record<string, string>>(path);
	await step('Its source cannot be read:', ['--silent', 'run', 'signatures'], compiler);
	const after = read<Record<string, string>>(path);
	return Object.keys(before).filter((name) => before[name] !== after[name]);
}

function failures_in({ testResults }: Report): string[] {
	const summary = (text = ''): string =>
		text.split('\n    at ')[0].replace(/\s+/g, ' ').slice(0, 200);

	return testResults.flatMap(({ name, status, message, assertionResults }) => {
		const file = name.slice(name.lastIndexOf('/tests/') + 1);
		const failed = assertionResults.filter((each) => each.status === 'failed');
		if (status === 'failed' && failed.length === 0) return `${file}: ${summary(message)}`;
		return failed.map((each) => `${file} > ${each.fullName}: ${summary(each.failureMessages[0])}`);
	});
}

/** Returns how many tests have passed. */
async function run_tests(compiler: string, options: string[]): Promise<number> {
	const path = join(compiler, 'node_modules/report.json');
	const args = [DROP_IN, '--reporter=json', `--outputFile=${path}`, ...options];
	// With no `TEST_RUN`, each file runs all of its cases.
	const env = { TEST_RUN: undefined };
	const command = ['--silent', 'run', 'test:quick', ...args];
	const { status, stderr } = await run(pnpm, command, compiler, env);

	const report = existsSync(path) ? read<Report>(path) : undefined;
	if (status === 0 && report) return report.numPassedTests;

	const failures = report ? failures_in(report) : [];
	if (failures.length === 0) throw new Misfit(`The tests did not finish:\n${stderr.trim()}`);

	const lines = failures.slice(0, MAX_NAMED).map((failure) => `- ${failure}`);
	if (failures.length > MAX_NAMED) lines.push(`and ${failures.length - MAX_NAMED} more`);
	throw new Misfit(`These tests fail:\n${lines.join('\n')}`);
}

export interface RebuildOptions {
	/** An empty folder to work in. */
	scratch: string;
	/** Where the tarball goes. */
	destination: string;
	log(message: string): void;
	/** More options for Vitest. */
	vitest?: string[];
}

/** Returns the path of the fork's tarball. Throws a `Misfit` if a seam or a test fails. */
export async function rebuild(
	release: Release,
	{ scratch, destination, log, vitest = [] }: RebuildOptions
): Promise<string> {
	const compiler = join(scratch, 'packages/svelte');

	log(`Building on Svelte ${release.manifest.version}`);
	copy_checkout(scratch, release);
	const install = ['install', '--no-frozen-lockfile', '--ignore-scripts', '--prefer-offline'];
	await step('Its dependencies cannot be installed:', install, scratch);

	const changed = await accept_fingerprints(compiler);
	if (changed.length > 0) {
		const names = changed.map((name) => `- ${name}`).join('\n');
		log(`These internals have another fingerprint. The tests decide if that matters:\n${names}`);
	}
	await step('The build fails:', ['--silent', 'run', 'build'], compiler);

	log('Running the quick suite and the drop-in comparison, which takes a few minutes');
	log(`${await run_tests(compiler, vitest)} tests pass`);
	return pack('svelte', destination, scratch);
}
