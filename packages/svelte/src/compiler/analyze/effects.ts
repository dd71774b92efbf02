import type { Analysis, AST } from 'svelte/compiler';
import { effect_name } from '../phases/2-analyze/effect-tags.ts';
import { without_types } from './typescript.ts';

/** The effect tags of a file's templates, and of the file itself if it is an action. */
export function find_effects({
	ast,
	action,
	templates,
	references
}: Analysis): AST.ExpressionTag[] {
	const runes = new Set(references.filter(({ kind }) => kind === 'rune').map(({ start }) => start));
	const bodies = [...(action ? [ast] : []), ...templates.map(({ node }) => node)];

	return bodies
		.flatMap(({ fragment }) => fragment.nodes.filter((node) => node.type === 'ExpressionTag'))
		.filter(({ expression }) => runes.has(effect_name(without_types(expression))?.start ?? -1))
		.sort((a, b) => a.start - b.start);
}
