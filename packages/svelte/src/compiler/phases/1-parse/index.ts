import type { AST } from 'svelte/compiler';
import { svelte_component_invalid_this } from 'upstream/errors.js';
import element, { read_static_attribute } from 'upstream/phases/1-parse/state/element.js';
import tag from 'upstream/phases/1-parse/state/tag.js';
import type { Parser, ParserState } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import { static_text } from './attributes.ts';
import type { Session } from './session.ts';
import { read_string_this } from './string-this.ts';
import { close_templates, open_template } from './template.ts';
import {
	close_before_block,
	explain_unclosed,
	refuse_unclosed,
	refuse_unclosed_style
} from './unclosed.ts';

/** Runs one step of upstream's parser, and follows the definitions that it opens and closes. */
export function step(state: ParserState, parser: Parser): ParserState | void {
	if (parser.session === undefined) {
		parser.session = parser.template.includes('<svelte:template')
			? { open: [], count: 0, names: new Set(), reading: null, quoted: false, first_quoted: null }
			: null;
	}

	const { session } = parser;
	if (session === null) return state(parser);

	const start = parser.index;
	const is_style = state === element && session.open.length > 0 && at_tag(parser, 'style');
	let next: ParserState | void;

	try {
		next = advance(state, parser, session);
	} catch (error) {
		const { code = '' } = error as { code?: string };

		if (is_style) refuse_unclosed_style(start, parser);
		else explain_unclosed(code, start, parser, session, advance);
		throw error;
	}

	if (!next && parser.index >= parser.template.length) finish(parser, session);
	return next;
}

function advance(state: ParserState, parser: Parser, session: Session): ParserState | void {
	if (state === tag && parser.loose) close_before_block(parser, session);
	const next = state === element ? read_element(parser, session) : state(parser);

	close_templates(parser, session, parser.stack.length);
	return next;
}

/** Reads one attribute of the current tag. */
export function read_attribute(
	read: (parser: Parser) => AST.AttributeLike | null,
	parser: Parser
): AST.AttributeLike | null {
	const { session } = parser;

	// As on a script, the braces of `generics="T extends { id: number }"` are text.
	if (session?.reading === 'svelte:template') {
		return at_attribute(parser, 'generics') ? read_static_attribute(parser) : read(parser);
	}

	const attribute = read(parser);
	if (!session?.reading || attribute?.type !== 'Attribute') return attribute;

	if (session.reading === 'script') {
		// Upstream looks only at the first script that names a language.
		if (attribute.name === 'lang' && static_text(attribute)?.name === 'ts') {
			parser.ts = parser.root.metadata.ts = true;
		}
	} else if (attribute.name === 'this' && read_string_this(attribute)) {
		session.quoted = true;
		session.first_quoted ??= attribute.start;
	}

	return attribute;
}

function at_tag({ template, index }: Parser, name: string): boolean {
	if (!template.startsWith(name, index + 1)) return false;
	const after = template.charAt(index + 1 + name.length);
	return after === '/' || after === '>' || after.trim() === '';
}

function at_attribute({ template, index }: Parser, name: string): boolean {
	return template.startsWith(`${name}="`, index) || template.startsWith(`${name}='`, index);
}

function read_element(parser: Parser, session: Session): ParserState | void {
	const start = parser.index;
	const fragment = parser.fragments.at(-1)!;
	const open = session.open.at(-1)?.node;
	const parent = open === parser.current() ? open : undefined;

	const is_script = parent !== undefined && at_tag(parser, 'script');
	const script = { start, end: start + '<script'.length };

	if (is_script && !parent.isolated && !parser.loose) {
		e.inline_template_script(script, 'A template cannot have a `<script>`');
	}

	const is_definition = at_tag(parser, 'svelte:template');
	session.quoted = false;
	session.reading = null;
	if (is_definition) session.reading = 'svelte:template';
	if (is_script) session.reading = 'script';
	if (at_tag(parser, 'svelte:component')) session.reading = 'svelte:component';

	const next = element(parser);

	if (is_definition) {
		open_template(fragment.nodes.at(-1) as AST.InlineTemplate, parser, session);
	} else if (session.quoted) {
		(fragment.nodes.at(-1) as AST.SvelteComponent).quoted = true;
	} else if (is_script && (parent as { module?: AST.Script }).module && !parser.loose) {
		e.inline_template_script(
			script,
			'A template cannot have a `<script module>`, so move this code to the one of the file'
		);
	}

	return next;
}

function finish(parser: Parser, session: Session): void {
	// The tag name was only in a comment or a string, so this is a file for stock Svelte.
	if (session.count === 0 && session.first_quoted !== null) {
		svelte_component_invalid_this(session.first_quoted);
	}

	if (!parser.loose) refuse_unclosed(parser.current(), session.open.length > 0, session);

	for (const { node } of session.open) node.end = parser.template.length;
	close_templates(parser, session, 0);
}
