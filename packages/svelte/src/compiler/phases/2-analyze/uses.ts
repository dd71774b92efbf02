import type { Node, Reference } from '../../../upstream/types.ts';
import type { File, Lookup, ScopedTemplate, Template, Unit } from '../../model.ts';
import { opening_tag, template_of } from '../../utils/markup.ts';
import { free_variables, user_at } from '../../utils/scope.ts';
import { ignore, ignored_at } from '../../utils/state.ts';
import * as w from '../../warnings.ts';

/** The references to a template from its unit's scripts, whose scopes were made before it was known. */
export function script_references({ unit, top_level, binding, name }: ScopedTemplate): Reference[] {
	if (!top_level || unit.module.scope.declarations.get(name!) !== binding) return [];
	return unit.module.scope.references.get(name!) ?? [];
}

/** The first use of a template in `<script module>`. */
export function module_reference(template: ScopedTemplate): Reference | undefined {
	const { content } = template.unit.root.module;
	return script_references(template).find(({ path }) => path[0] === content);
}

/** The top-level snippets that can be rendered without their host: exported ones, and those they use. */
export function shared_snippets({ root, module, markup, templates }: Unit): Set<Node> {
	const is_snippet = (node: Node | null | undefined): node is Node =>
		node?.type === 'SnippetBlock' && !template_of(node);

	const in_module = root.fragment.nodes.filter(
		(node) =>
			node.type === 'SnippetBlock' &&
			module.scope.references
				.get(node.expression.name)
				?.some(({ path }) => path[0] === root.module.content)
	);
	const in_isolated = templates.flatMap(({ isolated }) => isolated?.outer_uses ?? []);
	const snippets = new Set<Node>(
		[...in_module, ...in_isolated.map(({ binding }) => binding.initial)].filter(is_snippet)
	);

	for (const snippet of snippets) {
		for (const { binding } of free_variables(markup.scopes.get(snippet)!)) {
			if (is_snippet(binding?.initial)) snippets.add(binding.initial);
		}
	}
	return snippets;
}

/** The references to a template's constant that are no tags. */
export function value_references(template: ScopedTemplate): Reference[] {
	const references = [...template.binding.references, ...script_references(template)];
	return references.filter(({ node }) => !template.unit.file.calls.has(node));
}

/** Finds where templates are handed on as values. */
export function find_value_uses(unit: Unit): void {
	for (const template of unit.templates) {
		for (const { path } of value_references(template)) {
			template.escapes = true;
			template.users.add(user_at(path, unit));
		}

		if (template.bind || template.passed) {
			template.escapes = true;
			template.users.add(template.parent ?? unit.template);
		}
	}
}

/** The templates for which another warning says why their use does not work. */
const explained = new WeakSet<Template>();

export function explain_unused(template: Template): void {
	explained.add(template);
}

export function warn_unused(file: File): void {
	type User = Template | Lookup | null;
	const used_by = new Map<User, User[]>();

	for (const callee of [...file.templates, ...file.units.flatMap((unit) => unit.lookups)]) {
		for (const user of callee.users) {
			if (!used_by.has(user)) used_by.set(user, []);
			used_by.get(user)!.push(callee);
		}
	}

	const reached = new Set<User>([null, ...file.templates.filter((each) => explained.has(each))]);
	for (const user of reached) {
		for (const callee of used_by.get(user) ?? []) reached.add(callee);
	}

	for (const template of file.templates) {
		if (template.name === null || reached.has(template)) continue;

		const at = opening_tag(template.definition);
		ignore(at, ...ignored_at(template.node));
		w.inline_template_unused(at, template.name);
	}
}
