import type { AST } from 'svelte/compiler';
import type { Parser } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import { opening_tag } from '../../utils/markup.ts';
import type { Session } from './session.ts';
import { close_templates } from './template.ts';

function is_block(node: AST.TemplateNode): boolean {
	return node.type.endsWith('Block');
}

/** Throws if `node` is a definition or a tag with a string `this`. */
export function refuse_unclosed(node: AST.TemplateNode): void {
	if ('name' in node && node.name === 'svelte:template') {
		e.inline_template_unclosed(opening_tag(node), node.name, 'End it with `</svelte:template>`');
	}

	if (node.type === 'SvelteComponent' && node.quoted) {
		e.inline_template_unclosed(
			opening_tag(node),
			node.name,
			'Close the tag with `/>`, or end its content with `</svelte:component>`'
		);
	}
}

/** A closing tag for something further out is right in itself: the fault is what it skips. */
export function explain_unclosed(parser: Parser, start: number, error: unknown): void {
	const { code } = error as { code?: string };

	if (code === 'element_invalid_closing_tag') {
		const name = parser.template.slice(start + '</'.length, parser.index - '>'.length).trim();
		if (parser.stack.some((node) => 'name' in node && node.name === name)) {
			refuse_unclosed(parser.current());
		}
	} else if (code === 'block_unexpected_close' || code === 'block_invalid_continuation_placement') {
		if (parser.stack.some(is_block)) refuse_unclosed(parser.current());
	}
}

/** In loose mode, `{/if}` or `{:else}` ends a half-typed template that stands in the block. */
export function close_before_block(parser: Parser, session: Session): void {
	const { template, index, stack } = parser;
	const [sigil, after] = template.slice(index + 1, index + 3);
	if (sigil !== ':' && (sigil !== '/' || after === '/' || after === '*')) return;

	const depth = stack.findLastIndex(is_block) + 1;
	const skipped = stack.slice(depth);
	const ours = (node: AST.TemplateNode): boolean =>
		node === session.open.at(-1)?.node || (node.type === 'SvelteComponent' && !!node.quoted);
	if (depth === 0 || !skipped.some(ours)) return;

	for (const node of skipped) {
		node.end = index;
		parser.pop();
	}
	close_templates(parser, session, depth);
}
