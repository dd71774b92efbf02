import type { Scope } from 'eslint';
import type { Node } from 'estree';
import type { ParseResult } from '../official.ts';
import type { Definition, Markup } from '../markup.ts';
import { contains, type Lines } from '../text.ts';
import type { Template } from './restore.ts';

/** Moves each variable from the snippet that declared it to its template. */
export function declare_variables(
	{ scopeManager }: ParseResult,
	templates: Template[],
	lines: Lines,
	markup: Markup
): void {
	const variables = new Map<unknown, Scope.Variable>();
	for (const variable of scopeManager.scopes.flatMap((scope) => scope.variables)) {
		for (const identifier of variable.identifiers) variables.set(identifier, variable);
		if (is_read_ahead(variable, markup)) mark_as_used(variable);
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
		if (variable && element.parent.type === 'SvelteElement') {
			resolve_outside(variable, element.parent.startTag.range);
		}
		if (is_used_without_name(definition)) mark_as_used(variable);
	}
}

/** A body runs later than it stands, which rules that follow the order of the text cannot know. */
function is_read_ahead({ identifiers, references }: Scope.Variable, markup: Markup): boolean {
	const declared = identifiers[0]?.range![0];

	return references.some((reference) => {
		const [at] = reference.identifier.range!;
		if (!reference.isRead() || !(at < declared)) return false;
		return markup.definitions.some(({ body }) => contains(body, at));
	});
}

/** A template does not shadow a name in the tag that holds it. */
function resolve_outside(variable: Scope.Variable, [start, end]: [number, number]): void {
	let scope = variable.scope.upper;
	while (scope && !scope.set.has(variable.name)) scope = scope.upper;

	const outer = scope?.set.get(variable.name);
	if (!outer) return;

	for (const reference of [...variable.references]) {
		if (!contains({ start, end }, reference.identifier.range![0])) continue;

		variable.references.splice(variable.references.indexOf(reference), 1);
		outer.references.push(Object.assign(reference, { resolved: outer }));
	}
}

function mark_as_used(variable: Scope.Variable | undefined): void {
	if (variable) Object.assign(variable, { eslintUsed: true });
}

/** Whether something other than a reference to its variable can reach a template. */
function is_used_without_name({ uses }: Definition): boolean {
	return uses.some((use) => {
		if (use.kind === 'tag') return use.tag.node.type === 'SvelteComponent';
		// The official parser counts a snippet that is passed to any other component as used.
		if (use.kind === 'prop') return use.node.type === 'SvelteSelf';
		return use.kind !== 'value';
	});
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
