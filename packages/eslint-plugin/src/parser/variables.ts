import type { Scope } from 'eslint';
import type { Node } from 'estree';
import type { AST } from 'svelte/compiler';
import type { ParseResult } from '../official.ts';
import type { Definition, Outline } from '../outline.ts';
import { contains, type Lines } from '../text.ts';
import type { Template } from './restore.ts';

/** Moves each variable from the snippet that declared it to its template. */
export function declare_variables(
	{ scopeManager }: ParseResult,
	templates: Template[],
	lines: Lines,
	outline: Outline
): void {
	const variables = new Map<unknown, Scope.Variable>();
	for (const variable of scopeManager.scopes.flatMap((scope) => scope.variables)) {
		for (const identifier of variable.identifiers) variables.set(identifier, variable);
	}

	for (const { definition, element, snippet } of templates) {
		for (const name of bindable_props(element)) mark_as_used(variables.get(name));
		if (!snippet) continue;

		const scope = scopeManager.acquire(snippet as unknown as Node, true)!;
		for (const list of [scopeManager.scopes, scope.upper!.childScopes]) {
			list.splice(list.indexOf(scope), 1);
		}

		Object.assign(snippet.id, lines.locate(definition.node.id!), { parent: element });

		// One that is only passed to a component has no variable.
		const variable = variables.get(snippet.id);
		for (const def of variable?.defs ?? []) {
			if (def.name === snippet.id) Object.assign(def, { node: element });
		}
		if (is_used_without_name(definition, outline)) mark_as_used(variable);
	}
}

function mark_as_used(variable: Scope.Variable | undefined): void {
	if (variable) Object.assign(variable, { eslintUsed: true });
}

/** Whether something other than a reference to its variable can reach a template. */
function is_used_without_name({ node, parent, scope }: Definition, { uses }: Outline): boolean {
	if (parent?.type === 'SvelteSelf') return true;
	if (node.attributes.some(({ type }) => type === 'BindDirective')) return true;

	return uses.some((use) => contains(scope, use.start) && may_name(use, node.id!.name));
}

function may_name({ expression }: AST.SvelteComponent, name: string): boolean {
	if (expression.type === 'Literal') return expression.value === name;
	return expression.type !== 'TemplateLiteral' || name.startsWith(expression.quasis[0].value.raw);
}

/** The caller reads what is written to these, as with `$bindable` in a script. */
function* bindable_props({ children }: Template['element']): Generator<Node> {
	for (const child of children) {
		if (child.type !== 'SvelteDeclarationTag') continue;

		for (const { id } of child.declaration.declarations) {
			for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
				if (property.type !== 'Property' || property.value.type !== 'AssignmentPattern') continue;

				const { left, right } = property.value;
				if (right.type !== 'CallExpression' || right.callee.type !== 'Identifier') continue;
				if (right.callee.name === '$bindable') yield left;
			}
		}
	}
}
