import type { Analysis, AST } from 'svelte/compiler';
import { effect_name, is_effect_tag } from '../phases/2-analyze/effect-tags.ts';
import type { Compiled } from './compiled.ts';
import { without_types } from './typescript.ts';

/** The effect tags of a file's templates, and of the file itself if it is an action. */
export function find_effects(analysis: Analysis, compiled: Compiled): AST.ExpressionTag[] {
	const { ast, action, templates, bindings } = analysis;

	const tags = [...(action ? [ast] : []), ...templates.map(({ node }) => node)]
		.flatMap(({ fragment }) => fragment.nodes.filter((node) => node.type === 'ExpressionTag'))
		.filter(({ expression }) => effect_name(without_types(expression)))
		.sort((a, b) => a.start - b.start);

	// Beside a variable `effect`, only the whole analysis can tell the rune from a store.
	const is_in_doubt = tags.length > 0 && bindings.some(({ name }) => name === 'effect');
	const units = is_in_doubt && compiled()?.units;
	if (!units) return tags;

	const bodies = units.flatMap((unit) => [
		unit.root.fragment,
		...unit.templates.map(({ node }) => node.body)
	]);
	const starts = new Set(
		bodies.flatMap(({ nodes }) => nodes.filter(is_effect_tag)).map(({ start }) => start)
	);
	return tags.filter(({ start }) => starts.has(start));
}
