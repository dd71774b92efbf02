import type { Analysis, AnalyzeOptions } from 'svelte/compiler';
import { analyze_component } from 'upstream/phases/2-analyze/index.js';
import { validate_component_options } from 'upstream/validate-options.js';
import type { Unit } from '../model.ts';
import { with_own_options } from '../phases/2-analyze/isolated.ts';
import { parse_without_types } from '../public-ast.ts';
import { remove_all_typescript } from './typescript.ts';

/** What only the compiler's whole analysis can tell. `null` if the file has an error. */
export type Compiled = () => {
	/** Where the hoisted templates start. */
	hoisted: Set<number>;
	units: Unit[];
} | null;

/** Few questions need that analysis, so it waits for the first of them. */
export function compile_lazily(
	source: string,
	unparsed: Analysis['unparsed'],
	options: AnalyzeOptions
): Compiled {
	let result: ReturnType<Compiled> | undefined;
	// Only async mode allows `await`, and only the other lets `failed` read a `{@const}` of its boundary.
	const run_either = () =>
		run(source, unparsed, options, true) ?? run(source, unparsed, options, false);
	return () => (result === undefined ? (result = run_either()) : result);
}

function run(
	source: string,
	unparsed: Analysis['unparsed'],
	{ runes }: AnalyzeOptions,
	async: boolean
): ReturnType<Compiled> {
	for (const node of unparsed) {
		if (node.type !== 'StyleSheet') return null;
		source =
			source.slice(0, node.content.start).padEnd(node.content.end) + source.slice(node.content.end);
	}

	try {
		const root = parse_without_types(source, remove_all_typescript);
		const options = validate_component_options({ runes, experimental: { async } }, '');
		const { unit } = analyze_component(root, source, with_own_options(options, root));
		const { templates = [], units = [] } = unit?.file ?? {};

		return {
			hoisted: new Set(templates.flatMap(({ hoisted, node }) => (hoisted ? node.start : []))),
			units
		};
	} catch (error) {
		if ((error as Error).name !== 'CompileError') throw error;
		return null;
	}
}
