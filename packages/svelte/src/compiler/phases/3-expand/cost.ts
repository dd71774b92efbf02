// How one expansion differs in size from its template's body, with the tag's attributes and content.
import type { AST } from 'svelte/compiler';
import type { Node } from '../../../upstream/types.ts';
import type { Expansion, Size } from '../../model.ts';
import { is_safe_text } from '../../utils/markup.ts';
import {
	add,
	CONTENT_FUNCTION,
	markup_size,
	MEMO,
	size,
	spread_write,
	TEXT_UPDATE,
	text_bytes
} from './bytes.ts';
import { is_opaque } from './html.ts';
import { rest_uses, uses_of } from './props.ts';

/** What the expansion adds to its template's body. */
function extra_size(tag: AST.Component, expansion: Expansion): Size {
	const { profile, texts, context_use } = expansion;

	// Its effect, the comments that keep its text apart, and its context.
	const total = size(30, 10, 1);
	if (context_use) add(total, size(28, 110, 3));
	else add(total, MEMO, profile.memos);

	const { analysis, is_bound, in_shared_snippet } = profile.template;

	// The server's loop for a component's binding, which indents the body, and the injection of styles.
	if (is_bound) add(total, size(0, 340 + profile.size.lines, 18));
	if (in_shared_snippet && analysis.inject_styles) add(total, size(40, 40, 1));

	const spreads = rest_uses(profile.template).length;
	if (spreads > 0) add(total, profile.spread_writes);

	// `$$props` and the rest props may need a list of the other props. Legacy mode derives each prop.
	const has_list = spreads > 0 || analysis.uses_props || analysis.uses_rest_props;
	if (has_list) add(total, analysis.runes ? size(80, 30, 3) : size(250, 150, 4));

	for (const { node, prop_alias } of profile.props) {
		const length = node.name.length + prop_alias!.length;

		add(total, size(has_list ? length + 6 : 0, length + 4, Number(has_list)));
		if (!analysis.runes) add(total, size(90 + 2 * length, 0, 4));
	}

	for (const attribute of tag.attributes) {
		if (attribute.type !== 'Attribute' && attribute.type !== 'BindDirective') continue;

		// The server passes a prop through two variables. Each spread of the rest props writes the others.
		const is_declared = profile.props.some(({ prop_alias }) => prop_alias === attribute.name);
		if (is_declared) add(total, size(0, 20 + 4 * attribute.name.length, 1));
		else add(total, spread_write(attribute), spreads);
	}

	for (const [prop, text] of texts) {
		for (const { path } of uses_of(prop)) {
			if (path.at(-2)!.type === 'Fragment') add(total, size(text_bytes(text)));
		}
	}
	return total;
}

/** What the expansion leaves out of its template's body. */
function saved_size({ profile, slots, texts, unread }: Expansion): Size {
	const total = size();

	for (const node of unread) add(total, markup_size(node, node));

	for (const [node, name] of profile.outlets) {
		if (slots.has(name)) add(total, markup_size(node, node));
	}

	// A constant that is all the text of an element needs no update.
	for (const [prop, text] of texts) {
		for (const { path } of uses_of(prop)) {
			const [element, { nodes }] = path.slice(-3) as [Node, AST.Fragment];
			const is_alone = element.type === 'RegularElement' && nodes?.length === 1;
			if (is_alone && is_safe_text(text) && !path.some(is_opaque)) add(total, TEXT_UPDATE);
		}
	}
	return total;
}

/** The most that an expansion compiles to, without the tag's attributes and content. */
export function expansion_size(tag: AST.Component, expansion: Expansion): Size {
	const total = add(extra_size(tag, expansion), expansion.profile.size);
	return add(total, saved_size(expansion), -1);
}

/** What the content grows by. It loses its function, and gains copies and the indentation of its outlets. */
export function content_growth({ profile, slots, context_use }: Expansion): Size {
	const total = size();

	for (const [name, content] of slots) {
		if (!content) continue;

		const outlets = profile.slots.get(name)!;
		add(total, content.size, Math.max(outlets - 1, 0));
		add(total, size(0, 0, content.size.lines), outlets, profile.outlet_tabs);
		add(total, MEMO, context_use ? 0 : content.memos * outlets);
		add(total, CONTENT_FUNCTION, -1);
	}
	return total;
}
