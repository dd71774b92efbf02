import type { Analysis as Compiler, AST } from 'svelte/compiler';
import type { Edits } from '#shared/edits';
import { contains, each_node, span, type Node } from '../ast.ts';
import { declared_in, references_in, used_names } from '../analysis.ts';
import type { Analysis, Binding, Template } from '../analysis.ts';
import { removal } from '../move/declarations.ts';
import { reserve_name } from '../names.ts';
import { attribute_value, property, rename_reference } from '../tags.ts';
import { children_of } from './content.ts';
import { declares_inside, refuse_in_place } from './limits.ts';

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
			fail(
				each,
				'only a component takes a spread, `bind:this`, a `--custom` property or another directive'
			);
		} else {
			given.set(each.name, each);
		}
	}

	const { props, restProps: rest } = template;
	const aliases = new Map<Binding, Node>();
	for (const prop of props) {
		const attribute = given.get(prop.name);
		const alias = attribute && alias_of(analysis, template, prop, attribute);
		if (alias) aliases.set(prop.bindings[0], alias);
		else if (attribute?.type === 'BindDirective')
			fail(attribute, `the markup cannot write to what \`bind:${prop.name}\` names here`);

		const write = prop.bindings.flatMap((each) => each.references).find((each) => each.write);
		if (write && !alias && !runes)
			fail(
				write,
				`it changes its prop \`${prop.name}\`, which legacy mode does not notice in a \`{@const}\``
			);
	}

	const names = rename(analysis, template, tag, aliases, body);
	const value_of = (attribute: AST.Attribute): string => attribute_value(source, attribute.value);

	function declare(bindings: Binding[], left: string, value: string): string {
		const is_assigned = bindings.some(({ references }) =>
			references.some(({ write }) => write === 'assign')
		);
		if (!runes) return `{@const ${left} = ${value}}`;
		return `{${is_assigned ? 'let' : 'const'} ${left} = $derived(${value})}`;
	}

	const tags: string[] = [];
	const children = children_of(template, tag.node);
	for (const { name, bindings, pattern, fallback } of props) {
		if (children && bindings.includes(children)) continue;
		if (aliases.has(bindings[0]) || bindings.every((each) => each.references.length === 0))
			continue;

		const attribute = given.get(name) as AST.Attribute | undefined;
		const left =
			pattern && pattern.type !== 'Identifier'
				? body.slice(span(pattern))
				: names.get(bindings[0])!;
		const otherwise = fallback && body.slice(span(fallback));

		if (attribute && otherwise) {
			tags.push(declare(bindings, `[${left} = ${otherwise}]`, `[${value_of(attribute)}]`));
		} else {
			tags.push(
				declare(bindings, left, attribute ? value_of(attribute) : (otherwise ?? 'undefined'))
			);
		}
	}

	if (rest) {
		const others = [...given.values()].filter(
			({ name }) => !props.some((prop) => prop.name === name)
		);
		const members = others.map((each) =>
			each.type === 'Attribute'
				? property(source, each.name, value_of(each))
				: fail(each, `\`bind:${each.name}\` goes to its rest props, which become a plain object`)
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

/** The expression that can stand for a prop in the markup: the `row` of `{row}`, or what is bound. */
function alias_of(
	analysis: Analysis,
	template: Template,
	prop: Compiler.Prop,
	attribute: Given
): Node | undefined {
	const { bindings, pattern, fallback } = prop;
	if (pattern && pattern.type !== 'Identifier') return undefined;
	const [{ references }] = bindings;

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

	const is_hidden = ({ name }: { name: string }): boolean =>
		references.some(({ scope }) => declares_inside(template, scope, name));
	return expression && references_in(analysis, expression).some(is_hidden) ? undefined : expression;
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
