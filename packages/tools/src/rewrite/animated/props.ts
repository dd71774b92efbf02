import type * as ES from 'estree';
import type { Analysis as Compiler, AST } from 'svelte/compiler';
import type { Edits } from '#shared/edits';
import { callee_name, contains, each_node, span, specifier_name, type Node } from '../ast.ts';
import {
	declared_in,
	used_names,
	type Analysis,
	type Binding,
	type Template
} from '../analysis.ts';
import { references_in } from '../move/captures.ts';
import { removal } from '../move/declarations.ts';
import { reserve_name } from '../names.ts';
import { attribute_value, property, rename_reference } from '../tags.ts';
import { children_of } from './content.ts';
import { refuse_in_place } from './limits.ts';

interface Prop {
	key: string;
	/** The variables that it declares. */
	bindings: Binding[];
	/** Its pattern, unless it is the plain `let:key`. */
	pattern?: Node;
	fallback?: Node;
}

type Given = AST.Attribute | AST.BindDirective;

/**
 * Returns the tags that give a template's props the values that `tag` passes. `body` gets the
 * edits that its markup needs there.
 */
export function declare_props(
	analysis: Analysis,
	template: Template,
	tag: Compiler.Tag,
	body: Edits,
	runes: boolean
): string[] {
	const { source } = analysis;
	const fail = (at: object, reason: string) => refuse_in_place(analysis, template, at, reason);

	const given = new Map<string, Given>();
	for (const each of tag.node.attributes) {
		const is_prop = each.type === 'Attribute' || each.type === 'BindDirective';
		if (!is_prop || each.name === 'this' || each.name.startsWith('--')) {
			fail(each, 'this is no plain prop');
		} else {
			given.set(each.name, each);
		}
	}

	const { props, rest } = read_props(analysis, template);
	const aliases = new Map<Binding, Node>();
	for (const prop of props) {
		const attribute = given.get(prop.key);
		const alias = attribute && alias_of(analysis, prop, attribute);
		if (alias) aliases.set(prop.bindings[0], alias);
		else if (attribute?.type === 'BindDirective')
			fail(attribute, 'this binding has no equal there');

		const write = prop.bindings.flatMap((each) => each.references).find((each) => each.write);
		if (write && !alias && !runes) fail(write, 'legacy mode would not notice this change');
	}

	const names = rename(analysis, template, tag, aliases, body);
	const value_of = (attribute: AST.Attribute): string => attribute_value(source, attribute.value);

	function declare(bindings: Binding[], target: string, value: string): string {
		const is_assigned = bindings.some(({ references }) =>
			references.some(({ write }) => write === 'assign')
		);
		if (!runes) return `{@const ${target} = ${value}}`;
		return `{${is_assigned ? 'let' : 'const'} ${target} = $derived(${value})}`;
	}

	const tags: string[] = [];
	const children = children_of(template, tag.node);
	for (const { key, bindings, pattern, fallback } of props) {
		if (children && bindings.includes(children)) continue;
		if (aliases.has(bindings[0]) || bindings.every((each) => each.references.length === 0))
			continue;

		const attribute = given.get(key) as AST.Attribute | undefined;
		const target =
			pattern && pattern.type !== 'Identifier'
				? body.slice(span(pattern))
				: names.get(bindings[0])!;
		const otherwise = fallback && body.slice(span(fallback));

		if (attribute && otherwise) {
			tags.push(declare(bindings, `[${target} = ${otherwise}]`, `[${value_of(attribute)}]`));
		} else {
			tags.push(
				declare(bindings, target, attribute ? value_of(attribute) : (otherwise ?? 'undefined'))
			);
		}
	}

	if (rest) {
		const others = [...given.values()].filter(({ name }) => !props.some(({ key }) => key === name));
		const members = others.map((each) =>
			each.type === 'Attribute'
				? property(source, each.name, value_of(each))
				: fail(each, 'this binding has no equal there')
		);
		tags.push(
			declare([rest], names.get(rest)!, members.length > 0 ? `{ ${members.join(', ')} }` : '{}')
		);
	}

	const declaration = template.node.fragment.nodes.find(
		(node) => template.propsDeclaration && contains(node, template.propsDeclaration)
	);
	if (declaration) body.remove(removal(source, declaration, []));
	return tags;
}

function read_props(analysis: Analysis, template: Template): { props: Prop[]; rest?: Binding } {
	const own = declared_in(analysis, template.scope);
	const bindings_in = (node: object): Binding[] =>
		own.filter(({ id, declaration }) => contains(node, id ?? declaration));

	const props: Prop[] = template.node.attributes
		.filter((each) => each.type === 'LetDirective')
		.map((each) => ({
			key: each.name,
			bindings: bindings_in(each),
			pattern: each.expression ?? undefined
		}));

	const id = template.propsDeclaration?.id;
	if (id?.type !== 'ObjectPattern') return { props, rest: id && bindings_in(id)[0] };

	let rest: Binding | undefined;
	for (const each of id.properties) {
		const bindings = bindings_in(each);
		if (each.type === 'RestElement') {
			[rest] = bindings;
			continue;
		}

		const { value } = each;
		const [pattern, right] =
			value.type === 'AssignmentPattern' ? [value.left, value.right] : [value];
		const fallback =
			callee_name(right) === '$bindable' ? (right as ES.CallExpression).arguments[0] : right;
		props.push({ key: specifier_name(each.key as ES.Identifier), bindings, pattern, fallback });
	}
	return { props, rest };
}

/** The expression that can stand for a prop in the markup: the `row` of `{row}`, or what is bound. */
function alias_of(analysis: Analysis, prop: Prop, attribute: Given): Node | undefined {
	const { bindings, pattern, fallback } = prop;
	if (pattern && pattern.type !== 'Identifier') return undefined;
	const [{ references, scope }] = bindings;

	let expression: Node | undefined;
	if (attribute.type === 'BindDirective') {
		if (attribute.expression.type !== 'SequenceExpression') expression = attribute.expression;
	} else if (!fallback && references.every(({ write }) => write !== 'assign')) {
		const parts = [attribute.value].flat();
		const only =
			parts.length === 1 &&
			parts[0] !== true &&
			parts[0].type === 'ExpressionTag' &&
			parts[0].expression;
		if (only && only.type === 'Identifier') expression = only;
	}

	// The template's top-level names get out of the way, but those of its blocks and functions stay.
	const is_hidden = (name: string): boolean =>
		references.some((use) => {
			const found = use.scope.find(name)?.scope;
			return found !== scope && found?.isWithin(scope);
		});
	return expression && references_in(analysis, expression).some(({ name }) => is_hidden(name))
		? undefined
		: expression;
}

/** Writes the aliases, and renames what would hide a name of the `{#each}`. Returns each name. */
function rename(
	analysis: Analysis,
	template: Template,
	tag: Compiler.Tag,
	aliases: Map<Binding, Node>,
	body: Edits
): Map<Binding, string> {
	const { source } = analysis;
	const block = analysis.markup.get(tag.node)!.parent!;
	const in_use = used_names({
		bindings: declared_in(analysis, tag.scope),
		references: references_in(analysis, block)
	});
	const taken = used_names(analysis);
	const names = new Map<Binding, string>();

	for (const binding of declared_in(analysis, template.scope)) {
		const { name, id, references, declaration } = binding;
		const alias = aliases.get(binding);
		const free = !alias && in_use.has(name) ? reserve_name(name, taken) : name;
		const to = alias ? source.guarded.slice(span(alias).start, span(alias).end) : free;
		names.set(binding, to);
		if (to === name) continue;

		for (const reference of references) rename_reference(source, body, reference, to);
		if (!id || alias) continue;

		let is_shorthand = false;
		each_node(declaration, (node) => {
			is_shorthand ||=
				node.type === 'Property' && node.shorthand && span(node).start === span(id).start;
		});
		const { start } = span(id);
		body.replace({ start, end: start + name.length }, is_shorthand ? `${name}: ${to}` : to);
	}
	return names;
}
