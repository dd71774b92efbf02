import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import type { Binding, Node, Scope } from '../../../upstream/types.ts';
import type { Expansion, Profile } from '../../model.ts';
import { template_of } from '../../utils/markup.ts';
import { body_scope } from '../../utils/scope.ts';
import { needs_context } from '../2-analyze/context.ts';
import { read_slots } from './content.ts';
import { fits, type Place } from './html.ts';
import { is_shadowed } from './shadowing.ts';

/** How `tag` is expanded, or nothing if it stays a call. The tags in its content must be decided already. */
export function expand_tag(
	tag: AST.Component,
	profile: Profile,
	place: Place
): Expansion | undefined {
	const { unit } = profile.template;
	const scope = tag.metadata.scopes.default.parent!;

	if (tag.metadata.unit !== unit || !is_plain_call(tag) || is_shadowed(profile, scope)) return;

	// Content that the browser would move is passed as a function, as in a call.
	const expansion = [read_slots(tag, profile, place), new Map()]
		.map((slots): Expansion => ({ profile, slots, needs_context: true, texts: new Map() }))
		.find((candidate) => fits(candidate, place));

	if (!expansion) return;

	expansion.needs_context = has_own_context(expansion, scope);
	expansion.texts = constant_texts(tag, profile, scope);
	return expansion;
}

/** Whether the tag compiles to nothing more than `Template(anchor, props)`. */
function is_plain_call({ attributes, fragment }: AST.Component): boolean {
	const is_wrapper = (attribute: AST.Component['attributes'][number]): boolean =>
		(attribute.type === 'Attribute' && attribute.name.startsWith('--')) ||
		(attribute.type === 'BindDirective' && attribute.name === 'this');

	return !attributes.some(is_wrapper) && !fragment.nodes.some(template_of);
}

/** Content runs under the template's context too. */
function has_own_context({ profile, slots }: Expansion, scope: Scope): boolean {
	const { template, outlets } = profile;
	const { unit, node } = template;

	const filled = (outlet: Node): Node[] | undefined => {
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
