import type { Parser, ParserOptions } from 'prettier';
import type { AST } from 'svelte/compiler';
import { child_fragments } from './nodes.ts';

const MESSAGE =
	'A later Prettier plugin replaces ours, and cannot format `<svelte:template>`. ' +
	'Move "prettier-plugin-svelte-template" to the end of `plugins`, after "prettier-plugin-tailwindcss" too.';

/**
 * Prettier calls only the last plugin for a language, so one that is listed too early cannot say so.
 * The later ones build on the official parser, though, so the check goes there. Without it, the
 * official printer meets a template and dumps its AST.
 */
export function guard_order(
	official: Parser,
	is_bypassed: (options: ParserOptions) => boolean
): void {
	const { parse } = official;

	official.parse = async (text, options) => {
		const root: AST.Root = await parse(text, options);
		if (is_bypassed(options) && has_template(root.fragment)) throw new Error(MESSAGE);
		return root;
	};
}

function has_template({ nodes }: AST.Fragment): boolean {
	return nodes.some(
		(node) => node.type === 'InlineTemplate' || child_fragments(node).some(has_template)
	);
}
