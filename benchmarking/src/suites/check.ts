import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { create_project, pack, pnpm, run, run_ok, write_files } from 'harness/project';
import { sources } from '../check/sources.ts';
import { interleave, time } from '../measure.ts';
import { stock } from '../stock.ts';
import type { Comparison } from '../suite.ts';

const PAGES = 100;

const OURS = ['node_modules/svelte-template-tools/bin/svelte-template.js', 'check'];
const OFFICIAL = ['node_modules/svelte-check/bin/svelte-check'];

const tools = createRequire(import.meta.url)('svelte-template-tools/package.json');

/** Installed and not linked, since svelte-check edits the types of Svelte for TypeScript 7. */
async function install(root: string, svelte: string): Promise<void> {
	const devDependencies = {
		svelte,
		'svelte-check': tools.dependencies['svelte-check'],
		'svelte-template-tools': `file:${await pack('tools', root)}`,
		typescript: '~6.0.3',
		'@typescript/native': 'npm:typescript@~7.1.2'
	};
	write_files(root, { 'package.json': JSON.stringify({ type: 'module', devDependencies }) });
	await run_ok(pnpm, ['install', '--prefer-offline', '--no-frozen-lockfile'], root);
}

function time_check(root: string, ...command: string[]): Promise<number> {
	return time(async () => {
		const { stdout, stderr } = await run(
			process.execPath,
			[...command, '--output', 'machine'],
			root
		);
		assert.match(stdout, /Property 'sum' does not exist on type 'Order'/);
		assert.match(stdout, / 1 ERRORS 0 WARNINGS /);
		assert.equal(stderr.includes('with TypeScript 7'), command.includes('--tsgo'));
	});
}

export default async function check(): Promise<Comparison[]> {
	const [inline, ejected] = [create_project(sources(PAGES)), create_project(sources(PAGES))];
	try {
		const svelte = `file:${await pack('svelte', inline.root)}`;
		await install(inline.root, svelte);
		await install(ejected.root, svelte);
		await run_ok(process.execPath, [OURS[0], 'eject', 'src'], ejected.root);
		await install(ejected.root, stock.VERSION);

		const times = await interleave(
			{
				ours: () => time_check(inline.root, ...OURS),
				official: () => time_check(ejected.root, ...OFFICIAL),
				ours_native: () => time_check(inline.root, ...OURS, '--tsgo'),
				official_native: () => time_check(ejected.root, ...OFFICIAL, '--tsgo')
			},
			{ rounds: 5 }
		);

		const work = `Check ${PAGES} files with 4 templates each`;
		const line = { unit: 'ms', target: 1.15 } as const;
		return [
			{
				...line,
				work,
				against: 'svelte-check, ejected',
				subject: times.ours,
				baseline: times.official
			},
			{
				...line,
				work: `${work}, with --tsgo`,
				against: 'svelte-check --tsgo, ejected',
				subject: times.ours_native,
				baseline: times.official_native
			}
		];
	} finally {
		inline.remove();
		ejected.remove();
	}
}
