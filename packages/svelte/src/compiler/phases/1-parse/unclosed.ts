// A tag that is left open shows only later, as an error about something that is right in itself.
import type { AST } from 'svelte/compiler';
import element from 'upstream/phases/1-parse/state/element.js';
import tag from 'upstream/phases/1-parse/state/tag.js';
import { pop_ignore, push_ignore } from 'upstream/state.js';
import { codes } from 'upstream/warnings.js';
import type { Parser, ParserState } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import { opening_tag } from '../../utils/markup.ts';
import type { Session } from './session.ts';
import { close_templates } from './template.ts';

/** Runs one step of the parser, and leaves its errors as they are. */
export type Advance = (state: ParserState, parser: Parser, session: Session) => unknown;

/** The errors for what may stand only at the top level, where an open tag has taken it in. */
const MISPLACED = ['svelte_meta_invalid_placement', 'inline_template_invalid_attribute'];
const MAX_SKIPPED_ERRORS = 100;

function is_block(node: AST.TemplateNode): boolean {
	return node.type.endsWith('Block');
}

/**
 * Reads the rest of a file that has an error at `start`, to see which templates it defines and which
 * tags it closes. Returns whether it came to the end. The parser is of no use afterwards.
 */
function read_on(start: number, parser: Parser, session: Session, advance: Advance): boolean {
	if (parser.loose) return false;

	let errors = 0;
	parser.index = start + 1;
	push_ignore(codes);

	while (parser.index < parser.template.length && errors < MAX_SKIPPED_ERRORS) {
		const { index } = parser;
		const state = { '<': element, '{': tag }[parser.template[index]];

		try {
			if (state) advance(state, parser, session);
			else parser.index += 1;
		} catch {
			errors += 1;
			parser.index = index + 1;
		}
	}

	pop_ignore();
	return errors < MAX_SKIPPED_ERRORS;
}

/** Whether `node` is a definition, a tag that names a template, or the `<slot>` of one. */
function is_ours(node: AST.TemplateNode, in_template: boolean, { names }: Session): boolean {
	switch (node.type) {
		case 'Component':
			return names.has(node.name);
		case 'SvelteComponent':
			return names.size > 0 && (!!node.quoted || node.expression.type === 'Literal');
		case 'SlotElement':
		case 'SvelteSelf':
			return in_template;
		default:
			return 'name' in node && node.name === 'svelte:template';
	}
}

/** Throws if `node`, which is left open, is one of ours. */
export function refuse_unclosed(
	node: AST.TemplateNode,
	in_template: boolean,
	session: Session
): void {
	if (!('name' in node) || !is_ours(node, in_template, session)) return;

	const fix =
		node.name === 'svelte:template'
			? 'End it with `</svelte:template>`'
			: `Close the tag with \`/>\`, or end its content with \`</${node.name}>\``;
	e.inline_template_unclosed(opening_tag(node), node.name, fix);
}

/** A `<style>` is read up to any `</style>`, so one that is left open runs into the markup. */
export function refuse_unclosed_style(start: number, { template }: Parser): void {
	const end = template.indexOf('</style', start);
	const end_of_template = template.indexOf('</svelte:template', start);

	if (end === -1 || (end_of_template !== -1 && end_of_template < end)) {
		e.inline_template_unclosed(
			opening_tag({ start, name: 'style' }),
			'style',
			'End it with `</style>`'
		);
	}
}

/** Whether a closing tag or the end of a block is for something further out than the current node. */
function skips_current(code: string, start: number, { template, index, stack }: Parser): boolean {
	if (code.startsWith('element_invalid_closing_tag')) {
		const name = template.slice(start + '</'.length, index - '>'.length).trim();
		return stack.some((node) => 'name' in node && node.name === name);
	}

	const ends_block = ['block_unexpected_close', 'block_invalid_continuation_placement'].includes(
		code
	);
	return ends_block && stack.some(is_block);
}

/** Throws the true fault, if a step that began at `start` has failed because a tag is left open. */
export function explain_unclosed(
	code: string,
	start: number,
	parser: Parser,
	session: Session,
	advance: Advance
): void {
	const node = parser.stack.findLast((each) => !(each.start >= start))!;
	const in_template = session.open.length > 0;
	const is_skipped = skips_current(code, start, parser);
	if (!is_skipped && !MISPLACED.includes(code)) return;

	const has_read_all = read_on(start, parser, session, advance);

	if (is_skipped || (has_read_all && parser.stack.includes(node))) {
		refuse_unclosed(node, in_template, session);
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
