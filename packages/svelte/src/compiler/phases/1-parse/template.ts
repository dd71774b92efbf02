import type { AST } from 'svelte/compiler';
import read_options from 'upstream/phases/1-parse/read/options.js';
import { disallow_children } from 'upstream/phases/nodes.js';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import type { Parser } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import { opening_tag } from '../../utils/markup.ts';
import { read_attributes, refuse_attribute, validate_attributes } from './attributes.ts';
import type { Session } from './session.ts';

const MAX_DEPTH = 64;
const MAX_TEMPLATES = 10_000;

/** Completes the node that upstream made for an opening tag. */
export function open_template(node: AST.InlineTemplate, parser: Parser, session: Session): void {
	if (++session.count > MAX_TEMPLATES) {
		e.inline_template_limit(opening_tag(node), 'A file can hold at most 10,000 templates');
	}
	if (session.open.length >= MAX_DEPTH) {
		e.inline_template_limit(opening_tag(node), `Templates can nest at most ${MAX_DEPTH} deep`);
	}

	parser.root.metadata.has_templates = true;
	node.fragment.metadata.transparent = false;
	read_attributes(node);
	if (node.id) session.names.add(node.id.name);
	node.css = node.instance = node.options = null;

	// Type parameters are of no use without types, and the file may have no script to ask for them.
	if (node.generics) parser.ts = parser.root.metadata.ts = true;

	const has_body = parser.current() === node;

	if (!parser.loose) {
		const parent = parser.stack.at(has_body ? -2 : -1);
		const outer = session.open.at(-1)?.node;
		const in_isolated = parent === outer && outer!.isolated;
		validate_attributes(node, parent === parser.root ? 'file' : in_isolated ? 'isolated' : 'other');
	}

	if (has_body) {
		session.open.push({ node, depth: parser.stack.length - 1, meta_tags: parser.meta_tags });

		// As the root of a file, it gets upstream's own handling of styles, scripts and special elements.
		(node as { type: string }).type = 'Root';
		parser.meta_tags = {};
	}
}

/** Finishes the open templates that stand at `depth` in the parser's stack, or deeper. */
export function close_templates(parser: Parser, session: Session, depth: number): void {
	while (session.open.length > 0 && session.open.at(-1)!.depth >= depth) {
		const { node, meta_tags } = session.open.pop()!;

		node.type = 'InlineTemplate';
		delete (node as { module?: AST.Script }).module;
		if ('svelte:options' in parser.meta_tags) extract_options(node, !!parser.loose);
		parser.meta_tags = meta_tags;
	}
}

function extract_options(node: AST.InlineTemplate, loose: boolean): void {
	const { nodes } = node.fragment;
	const index = nodes.findIndex((child) => child.type === 'SvelteOptions');
	const [raw] = nodes.splice(index, 1) as AST.SvelteOptionsRaw[];

	for (const attribute of node.isolated || loose ? [] : raw.attributes) {
		if (attribute.type === 'Attribute' && attribute.name === 'namespace') continue;
		refuse_attribute(
			attribute,
			'Its `<svelte:options>` takes only `namespace`. For other options, add `isolated` to the template'
		);
	}

	node.options = read_options(raw);
	disallow_children(raw);

	// No walk reaches these, so nothing else would remove their metadata from the public AST.
	for (const attribute of node.options.attributes) {
		for (const part of [attribute, ...get_attribute_chunks(attribute.value)]) {
			delete (part as { metadata?: object }).metadata;
		}
	}
}
