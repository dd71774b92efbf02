import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { create_project, run, run_ok } from 'harness/project';
import { sources } from '../check/sources.ts';
import { interleave, time } from '../measure.ts';
import type { Comparison } from '../suite.ts';

const PAGES = 100;

const tools = createRequire(import.meta.url).resolve('svelte-template-tools/package.json');
const folder_of = (name: string) => dirname(createRequire(tools).resolve(`${name}/package.json`));
const svelte_template = join(dirname(tools), 'bin/svelte-template.js');
const svelte_check = join(folder_of('svelte-check'), 'bin/svelte-check');

function create_app(svelte: string) {
	const app = create_project(sources(PAGES));
	mkdirSync(join(app.root, 'node_modules'));
	symlinkSync(folder_of(svelte), join(app.root, 'node_modules/svelte'), 'junction');
	return app;
}

function time_check(root: string, ...command: string[]): Promise<number> {
	return time(async () => {
		const { stdout } = await run(process.execPath, [...command, '--output', 'machine'], root);
		assert.match(stdout, /Property 'sum' does not exist on type 'Order'/);
		assert.match(stdout, / 1 ERRORS 0 WARNINGS /);
	});
}

export default async function check(): Promise<Comparison[]> {
	const [inline, ejected] = [create_app('svelte'), create_app('svelte-upstream')];
	try {
		await run_ok(process.execPath, [svelte_template, 'eject', 'src'], ejected.root);
		const { ours, stock } = await interleave(
			{
				ours: () => time_check(inline.root, svelte_template, 'check'),
				stock: () => time_check(ejected.root, svelte_check)
			},
			{ rounds: 5 }
		);
		return [
			{
				work: `Check ${PAGES} files with 4 templates each`,
				against: 'svelte-check, ejected',
				unit: 'ms',
				subject: ours,
				baseline: stock,
				target: 1.15
			}
		];
	} finally {
		inline.remove();
		ejected.remove();
	}
}
