import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import { walk } from 'zimmerframe';
import * as e from '../../errors.ts';
import type { Template, TagUse, Unit } from '../../model.ts';
import { opening_tag } from '../../utils/markup.ts';
import { nearest_name } from '../../utils/nearest.ts';
import { user_at } from '../../utils/scope.ts';
import { refuse_action } from './actions.ts';
import { get_lookup, refer } from './lookup.ts';
import { find_template, names_in_scope } from './names.ts';
import { read_this, static_string, type This } from './this.ts';

/** Finds out which template each tag means, or how to find out at run time. */
export function resolve_tags(unit: Unit): void {
	for (const use of unit.tags) {
		const { node, scope, path } = use;
		node.metadata.unit = unit;

		if (node.type === 'SvelteComponent') {
			resolve_this(node, use, unit);
		} else if (node.metadata.callee) {
			call_directly(node.metadata.callee, use, unit);
		} else if (node.type === 'Component') {
			const callee = scope.get(node.name)?.template;
			refuse_action(callee, opening_tag(node));
			node.metadata.callee = callee;
			callee?.sites.push(node);
			callee?.users.add(user_at(path, unit));
		}
	}
}

function call_directly(callee: Template, use: TagUse, unit: Unit): void {
	const { node } = use;

	Object.assign(node, { type: 'Component', name: callee.id.name, expression: undefined });
	node.metadata.callee = callee;
	callee.sites.push(node);
	refer(callee, use, unit);
}

function resolve_this(node: AST.SvelteComponent, use: TagUse, unit: Unit): void {
	const { expression, metadata } = node;
	const name = static_string(expression);

	if (name) {
		const callee = find_template(metadata.names, name);
		refuse_action(callee, expression);
		return callee ? call_directly(callee, use, unit) : refuse_unknown(name, node);
	}

	const { strings, named, lookup: affixes } = read_this(expression, metadata.names, use.scope);
	for (const template of named) refuse_action(template, expression);
	metadata.may_name_template = named.length > 0;

	if (!affixes) {
		metadata.resolved = replace_strings(expression, strings);
		for (const { template } of strings) {
			if (!template) continue;
			template.escapes = true;
			refer(template, use, unit);
		}
		return;
	}

	const lookup = get_lookup(metadata.names ?? null, affixes, unit);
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

/** `open ? 'a' : ''` becomes `open ? a : null`. */
function replace_strings(expression: ES.Expression, strings: This['strings']): ES.Expression {
	const templates = new Map<ES.Node, Template | undefined>(
		strings.map(({ node, template }) => [node, template])
	);

	return walk<ES.Node, null>(expression, null, {
		_(node, { next }) {
			if (!templates.has(node)) return next();
			const template = templates.get(node);
			return template ? b.id(template.id.name, node.loc) : b.literal(null);
		}
	}) as ES.Expression;
}

function refuse_unknown(name: string, node: AST.SvelteComponent): never {
	const nearest = nearest_name(name, names_in_scope(node.metadata.names));

	e.inline_template_unknown(
		node.expression,
		name,
		nearest
			? `Did you mean \`${nearest}\`?`
			: 'Define it with `<svelte:template name="…">` in this fragment or in one around it'
	);
}
