import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import fuzzymatch from 'upstream/utils/fuzzymatch.js';
import type { Scope } from '../../../upstream/types.ts';
import * as e from '../../errors.ts';
import type { Template, TagUse, Unit } from '../../model.ts';
import { user_at } from '../../utils/scope.ts';
import { get_lookup, refer } from './lookup.ts';
import { find_template, names_in_scope } from './names.ts';

/** Finds out which template each tag means, or how to find out at run time. */
export function resolve_tags(unit: Unit): void {
	for (const use of unit.tags) {
		const { node, scope, path } = use;
		node.metadata.unit = unit;

		if (node.type === 'SvelteComponent') {
			resolve_this(node, use, unit);
		} else if (node.metadata.target) {
			call_directly(node.metadata.target, use, unit);
		} else if (node.type === 'Component') {
			const target = scope.get(node.name)?.template;
			node.metadata.target = target;
			target?.sites.push(node);
			target?.users.add(user_at(path, unit));
		}
	}
}

function call_directly(target: Template, use: TagUse, unit: Unit): void {
	const { node } = use;

	Object.assign(node, { type: 'Component', name: target.id.name, expression: undefined });
	node.metadata.target = target;
	target.sites.push(node);
	refer(target, use, unit);
}

function static_string(node: ES.Expression): string | undefined {
	if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
	if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
		return node.quasis[0].value.cooked ?? undefined;
	}
}

function resolve_this(node: AST.SvelteComponent, use: TagUse, unit: Unit): void {
	const { expression, metadata } = node;
	const name = static_string(expression);

	if (name) {
		const target = find_template(metadata.names, name);
		return target ? call_directly(target, use, unit) : refuse_unknown(name, node);
	}

	const named: Template[] = [];
	metadata.resolved = resolve_choice(expression, node, use.scope, named);

	if (metadata.resolved) {
		metadata.may_name_template ||= named.length > 0;

		for (const template of named) {
			template.escapes = true;
			refer(template, use, unit);
		}
		return;
	}

	const quasis = expression.type === 'TemplateLiteral' ? expression.quasis : [];
	const [prefix, suffix] = [0, -1].map((i) => quasis.at(i)?.value.cooked ?? '');
	const lookup = get_lookup(metadata.names ?? null, prefix, suffix, unit);
	if (lookup) refer(lookup, use, unit);

	for (let inner = lookup; inner; inner = inner.outer) {
		metadata.may_name_template ||= inner.templates.length > 0;
	}

	const { file } = unit;
	file.unknown ??= file.scope_root.unique('unknown_template');
	metadata.resolved = b.call(
		lookup?.id ?? file.unknown,
		node.quoted ? as_attribute(expression) : expression
	);
}

/** In an attribute, `null` and `undefined` are no text. */
function as_attribute(node: ES.Expression): ES.Expression {
	if (node.type !== 'TemplateLiteral') return node;
	return { ...node, expressions: node.expressions.map((x) => b.logical('??', x, b.literal(''))) };
}

/** The expression with functions for its strings, if all its outcomes are known and so need no lookup. */
function resolve_choice(
	node: ES.Expression,
	tag: AST.SvelteComponent,
	scope: Scope,
	named: Template[]
): ES.Expression | undefined {
	const resolve = (child: ES.Expression): ES.Expression | undefined =>
		resolve_choice(child, tag, scope, named);

	const name = static_string(node);

	if (name !== undefined) {
		if (name === '') return b.literal(null);
		const template = find_template(tag.metadata.names, name);
		if (template) named.push(template);
		return template && b.id(template.id.name, node.loc);
	}

	if (node.type === 'Literal') return node;

	if (node.type === 'Identifier') {
		const binding = scope.get(node.name);
		if (!binding) return node.name === 'undefined' ? node : undefined;

		const { initial } = binding;
		const is_file =
			initial?.type === 'ImportDeclaration' &&
			String(initial.source.value).endsWith('.svelte') &&
			initial.specifiers[0].type === 'ImportDefaultSpecifier' &&
			initial.specifiers[0].local.name === node.name;

		if (binding.template) tag.metadata.may_name_template = true;
		return binding.template || is_file ? node : undefined;
	}

	if (node.type === 'ConditionalExpression') {
		const [consequent, alternate] = [node.consequent, node.alternate].map(resolve);
		return consequent && alternate && { ...node, consequent, alternate };
	}

	if (node.type === 'LogicalExpression' && node.operator === '&&') {
		const right = resolve(node.right);
		return right && { ...node, right };
	}
}

function refuse_unknown(name: string, node: AST.SvelteComponent): never {
	const known = names_in_scope(node.metadata.names);
	const nearest =
		known.find((other) => other.toLowerCase() === name.toLowerCase()) ??
		fuzzymatch(name, known) ??
		nearest_name(name, known);

	e.inline_template_unknown(
		node.expression,
		name,
		nearest
			? `Did you mean \`${nearest}\`?`
			: 'Define it with `<svelte:template name="…">` in this fragment or in one around it'
	);
}

/** Upstream's matcher gives up on short names, where one slip is a large share. */
function nearest_name(name: string, known: string[]): string | undefined {
	const overlap = (other: string): number => {
		const rest = [...other.toLowerCase()];
		const common = [...name.toLowerCase()].filter((character) => {
			const index = rest.indexOf(character);
			return index !== -1 && rest.splice(index, 1);
		});
		return common.length / Math.max(name.length, other.length);
	};

	return known.filter((other) => overlap(other) >= 0.6).sort((x, y) => overlap(y) - overlap(x))[0];
}
