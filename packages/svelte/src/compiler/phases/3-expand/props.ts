// What the attributes of a tag tell about the props of its template.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { get_attribute_chunks } from 'upstream/utils/ast.js';
import type { Binding, Node, Reference, Scope } from '../../../upstream/types.ts';
import type { Profile, Template } from '../../model.ts';
import { body_scope } from '../../utils/scope.ts';

export function uses_of({ node, references }: Binding): Reference[] {
	return references.filter((reference) => reference.node.start !== node.start);
}

/** Whether a prop may be read before it is declared, as `b` is in `{ a = b, b }`. That has to throw. */
export function is_read_early(template: Template): boolean {
	return [...body_scope(template).declarations.values()].some((binding) => {
		if (binding.prop_alias === null && binding.kind !== 'rest_prop') return false;

		const { end } = (binding.initial as ES.Expression | null) ?? binding.node;
		return uses_of(binding).some(({ node }) => node.start! < end!);
	});
}

function binds_element({ path }: Reference): boolean {
	const [element, directive] = path.slice(-2);
	const is_element = element.type === 'RegularElement' || element.type === 'SvelteElement';
	return is_element && directive.type === 'BindDirective' && directive.name === 'this';
}

/** Each `bind:this={ref}` whose prop the tag does not pass, and the template does not read. */
export function unread_bindings(tag: AST.Component, { props, template }: Profile): Set<Node> {
	const may_pass = (key: string | null): boolean =>
		key === 'children' ||
		tag.attributes.some((x) => x.type === 'SpreadAttribute' || ('name' in x && x.name === key)) ||
		tag.fragment.nodes.some((x) => x.type === 'SnippetBlock' && x.expression.name === key);

	const unread = props.filter(
		(binding) =>
			template.analysis.runes &&
			!may_pass(binding.prop_alias) &&
			(!binding.initial || binding.initial.type === 'Literal') &&
			uses_of(binding).every(binds_element)
	);
	return new Set(unread.flatMap(uses_of).map(({ path }) => path.at(-1)!));
}

/** Each use of the rest props, unless the template writes to that variable. */
export function rest_uses(template: Template): Reference[] {
	return [...body_scope(template).declarations.values()]
		.filter(({ kind, updated }) => template.analysis.runes && kind === 'rest_prop' && !updated)
		.flatMap(uses_of);
}

/** Each `{...rest}` in the template, if the tag can pass no attachment through it. */
export function plain_spreads(tag: AST.Component, { template }: Profile): Set<Node> {
	if (tag.attributes.some(({ type }) => type === 'SpreadAttribute' || type === 'AttachTag')) {
		return new Set();
	}

	const parents = rest_uses(template).map(({ path }) => path.at(-1)!);
	return new Set(parents.filter(({ type }) => type === 'SpreadAttribute'));
}

/** The value of a literal, or of a `const` of one. Upstream misses some writes to other variables. */
function constant_value(node: Node, scope: Scope): unknown {
	const binding = node.type === 'Identifier' ? scope.get(node.name) : null;
	const value = binding?.declaration_kind === 'const' ? binding.initial : node;
	return value?.type === 'Literal' ? value.value : undefined;
}

/** The props whose text can be part of the HTML, as with `label="Total"`. */
export function constant_texts(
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

		// Empty text is no node in HTML.
		const value = chunk.type === 'Text' ? chunk.data : constant_value(chunk.expression, scope);
		if (value === '' || (typeof value !== 'string' && typeof value !== 'number')) continue;

		for (const prop of props) {
			if (prop.prop_alias === attribute.name && !prop.updated) texts.set(prop, String(value));
		}
	}
	return texts;
}
