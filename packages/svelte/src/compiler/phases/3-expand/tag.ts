import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import type { Binding, Node, Scope } from '../../../upstream/types.ts';
import type { Expansion, Obstacle, Profile } from '../../model.ts';
import { template_of } from '../../utils/markup.ts';
import { body_scope } from '../../utils/scope.ts';
import { needs_context } from '../2-analyze/context.ts';
import { read_slots } from './content.ts';
import { check_html, type Place } from './html.ts';
import { plain_spreads, unread_bindings } from './props.ts';
import { find_shadowing } from './shadowing.ts';

/** How `tag` is expanded, or why it is not. The tags in its content must be decided already. */
export function expand_tag(
	tag: AST.Component,
	profile: Profile,
	place: Place
): Expansion | Obstacle {
	const scope = tag.metadata.scopes.default.parent!;

	const wrapper = check_plain_call(tag);
	if (wrapper) return wrapper;

	const shadowing = find_shadowing(profile, scope);
	if (shadowing) return { reason: 'shadowed', cause: shadowing };

	const slots = read_slots(tag, profile, place);
	const expansion: Expansion = {
		profile,
		slots,
		needs_context: true,
		texts: constant_texts(tag, profile, scope),
		unread: unread_bindings(tag, profile)
	};

	if (check_html(expansion, place)) {
		// Content that the browser would move is passed as a function, as in a call.
		slots.clear();

		const misfit = check_html(expansion, place);
		if (misfit) return misfit;
	}

	expansion.needs_context = has_own_context(tag, expansion, scope);
	return expansion;
}

/** An obstacle if the tag compiles to more than `Template(anchor, props)`. */
function check_plain_call({ attributes, fragment }: AST.Component): Obstacle | null {
	for (const cause of attributes) {
		if (cause.type === 'Attribute' && cause.name.startsWith('--')) {
			return { reason: 'css_property', cause };
		}
		if (cause.type === 'BindDirective' && cause.name === 'this')
			return { reason: 'bind_this', cause };
	}

	const passed = fragment.nodes.map(template_of).find(Boolean);
	return passed ? { reason: 'passed_definition', cause: passed.definition } : null;
}

/** Content runs under the template's context too. */
function has_own_context(
	tag: AST.Component,
	{ profile, slots, unread }: Expansion,
	scope: Scope
): boolean {
	const { template, outlets } = profile;
	const { unit, node } = template;
	const spreads = plain_spreads(tag, profile);

	const filled = (outlet: Node): Node[] | undefined => {
		if (unread.has(outlet) || spreads.has(outlet)) return [];

		const name = outlets.get(outlet);
		if (name === undefined || !slots.has(name)) return;
		return outlet.type === 'SlotElement' && !slots.get(name) ? outlet.fragment.nodes : [];
	};

	return (
		needs_context(node.body.nodes, body_scope(template), unit, filled) ||
		[...slots.values()].some((content) => content && needs_context(content.nodes, scope, unit))
	);
}

/** The props whose text can be part of the HTML, as with `label="Total"`. */
function constant_texts(
	tag: AST.Component,
	{ props }: Profile,
	scope: Scope
): Map<Binding, string> {
	const texts = new Map<Binding, string>();
	if (tag.attributes.some(({ type }) => type === 'SpreadAttribute')) return texts;

	for (const attribute of tag.attributes) {
		if (attribute.type !== 'Attribute') continue;

		const [chunk, ...rest] = get_attribute_chunks(attribute.value);
		if (!chunk || rest.length > 0) continue;

		const { is_known, value } =
			chunk.type === 'Text'
				? { is_known: true, value: chunk.data }
				: scope.evaluate(chunk.expression);
		if (!is_known || (typeof value !== 'string' && typeof value !== 'number')) continue;

		// Empty text is no node in HTML, and the parser changes some control characters.
		const text = String(value);
		if (text === '' || [...text].some((character) => character < ' ')) continue;

		for (const prop of props) {
			if (prop.prop_alias === attribute.name && !prop.updated) texts.set(prop, text);
		}
	}
	return texts;
}
