import assert from 'node:assert/strict';
import { compile } from 'svelte/compiler';
import { cold_load, runtime_bytes } from '../compiler/costs.ts';
import {
	cards_as_files,
	cards_as_templates,
	library_files,
	type Source
} from '../compiler/sources.ts';
import { interleave, summarize, time } from '../measure.ts';
import { stock } from '../stock.ts';
import type { Comparison } from '../suite.ts';

/** Compiles for the client and the server, as the build of an app does. */
function build(compiler: typeof compile, sources: Source[]): { js: string; css: string }[] {
	return sources.flatMap(({ code, filename }) =>
		(['client', 'server'] as const).map((generate) => {
			const { js, css } = compiler(code, { filename, generate });
			return { js: js.code, css: css?.code ?? '' };
		})
	);
}

async function loading(how: 'import' | 'require', target?: number): Promise<Comparison> {
	const samples = await interleave(
		{
			subject: () => cold_load(how, 'svelte/compiler'),
			baseline: () => cold_load(how, 'svelte-upstream/compiler')
		},
		{ rounds: 9 }
	);
	return { work: `Cold ${how} of the compiler`, against: 'stock', unit: 'ms', ...samples, target };
}

async function no_templates(): Promise<Comparison> {
	const files = library_files(60);
	assert.deepEqual(build(compile, files), build(stock.compile, files));

	const samples = await interleave(
		{
			subject: () => time(() => build(compile, files)),
			baseline: () => time(() => build(stock.compile, files))
		},
		{ rounds: 11, warmup: 2 }
	);
	const work = `Compile ${files.length} library files with no template`;
	return { work, against: 'stock', unit: 'ms', ...samples, target: 1.05 };
}

/** As in the build of an app, the engine is warm and collects garbage when it sees fit. */
async function one_file(): Promise<Comparison> {
	const templates = cards_as_templates(20);
	const files = cards_as_files(20);

	const [{ js, css }] = build(compile, templates);
	assert.ok(js.includes('card-19') && css.includes('.card-19') && !css.includes('(unused)'));

	// Not `time`, whose forced collection discards optimised code. Five builds span several collections.
	const read = (compiler: typeof compile, sources: Source[]): number => {
		const start = performance.now();
		for (let i = 0; i < 5; i++) build(compiler, sources);
		return (performance.now() - start) / 5;
	};

	const samples = await interleave(
		{ subject: () => read(compile, templates), baseline: () => read(stock.compile, files) },
		{ rounds: 121, warmup: 20 }
	);
	const work = 'Compile 20 styled templates in one file';
	return { work, against: '21 files on stock', unit: 'ms', ...samples };
}

export default async function compiler(): Promise<Comparison[]> {
	return [
		await loading('import', 0.33),
		await loading('require'),
		await no_templates(),
		await one_file(),
		{
			work: 'Size of the runtime',
			against: 'stock',
			unit: 'bytes',
			subject: summarize([runtime_bytes('svelte')]),
			baseline: summarize([runtime_bytes('svelte-upstream')]),
			target: 1
		}
	];
}
