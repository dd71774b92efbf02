import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { is_tag, span, static_string, type Node, type Span, type Tag } from '../ast.ts';
import type { Analysis, Reference, Scope, Template } from './model.ts';

/** One place that needs a template. */
export type Use = { template: Template; scope: Scope } & (
	| { kind: 'tag'; tag: Tag }
	/** Its name as a variable. */
	| { kind: 'value'; reference: Reference }
	/** A string among the branches of `this={a ? 'x' : 'y'}`. */
	| { kind: 'branch'; literal: Span }
	/** A tag whose string is known only at run time, and may name it. */
	| { kind: 'lookup'; tag: AST.SvelteComponent }
	/** Its definition, which passes it to the component around it. */
	| { kind: 'prop'; tag: Tag }
	/** Its definition, which assigns it with `bind:this`. */
	| { kind: 'bound'; directive: AST.BindDirective }
);

export function find_uses(analysis: Analysis): Use[] {
	const uses: Use[] = [];
	const tag_names = new Set<number>();

	for (const tag of analysis.tags) {
		const { scope } = analysis.markup.get(tag)!;
		const template = target_of(tag, scope);
		if (template) {
			uses.push({ kind: 'tag', template, scope, tag });
			tag_names.add(tag.type === 'SvelteComponent' ? span(tag.expression).start : tag.start + 1);
		} else if (tag.type === 'SvelteComponent') {
			uses.push(...dynamic_uses(tag, scope));
		}
	}

	for (const template of analysis.templates) {
		for (const reference of template.binding?.references ?? []) {
			if (tag_names.has(reference.start)) continue;
			uses.push({ kind: 'value', template, scope: reference.scope, reference });
		}

		const { parent, scope } = analysis.markup.get(template.node)!;
		if (parent && is_tag(parent) && template.name !== undefined) {
			uses.push({ kind: 'prop', template, scope: analysis.markup.get(parent)!.scope, tag: parent });
		}
		for (const directive of template.node.attributes) {
			if (directive.type !== 'BindDirective') continue;
			uses.push({ kind: 'bound', template, scope, directive });
		}
	}
	return uses;
}

function target_of(tag: Tag, scope: Scope): Template | undefined {
	if (tag.type === 'SvelteSelf') return scope.template;
	if (tag.type === 'Component') return scope.find(tag.name)?.template;
	if (tag.expression.type === 'Identifier') return scope.find(tag.expression.name)?.template;

	const name = static_string(tag.expression);
	return name === undefined ? undefined : scope.find_template(name);
}

function branches(node: ES.Expression): ES.Expression[] {
	if (node.type !== 'ConditionalExpression') return [node];
	return [...branches(node.consequent), ...branches(node.alternate)];
}

/** Whether an expression is sure to be a component or nothing. */
function is_no_name(node: Node, scope: Scope): boolean {
	if (node.type === 'Literal') return !node.value;
	if (node.type !== 'Identifier') return false;

	const binding = scope.find(node.name);
	if (!binding) return node.name === 'undefined';
	const { declaration, id } = binding;
	if (declaration.type !== 'ImportDeclaration') return binding.kind === 'template';
	return (
		String(declaration.source.value).endsWith('.svelte') &&
		declaration.specifiers.some((each) => each.local === id && each.type !== 'ImportSpecifier')
	);
}

function dynamic_uses(tag: AST.SvelteComponent, scope: Scope): Use[] {
	const uses: Use[] = [];

	for (const branch of branches(tag.expression)) {
		const name = static_string(branch);
		const template = name === undefined ? undefined : scope.find_template(name);
		if (template) uses.push({ kind: 'branch', template, scope, literal: span(branch) });
		else if (!is_no_name(branch, scope)) {
			const visible = [...scope.visible_templates()];
			const possible = visible.filter(([name]) => may_spell(tag.expression, name));
			// With no match the tag can only throw, and its error still lists the names.
			const named = possible.length > 0 ? possible : visible;
			return named.map(([, template]) => ({ kind: 'lookup', template, scope, tag }));
		}
	}
	return uses;
}

/** `cell-{kind}` can only spell names that start with `cell-`. */
function may_spell(node: ES.Expression, name: string): boolean {
	if (node.type !== 'TemplateLiteral') return true;
	const texts = node.quasis.map(({ value }) => value.cooked ?? '');
	return name.startsWith(texts[0]) && name.endsWith(texts.at(-1)!);
}
