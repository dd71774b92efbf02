import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { extract_identifiers } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { Binding, Child, Context, Table, TransformState } from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { js } from '../../../utils/code.ts';
import { templates_in, without_templates } from '../../../utils/markup.ts';
import { free_variables, is_callable, reaches_scope } from '../../../utils/scope.ts';
import type { Backend } from './backend.ts';

const ARGUMENTS: ES.RestElement = { type: 'RestElement', argument: b.id('$$args') };

function declares(node: Child, { node: id }: Binding): node is AST.ConstTag | AST.DeclarationTag {
	if (node.type !== 'ConstTag' && node.type !== 'DeclarationTag') return false;
	return node.declaration.declarations.some((each) => extract_identifiers(each.id).includes(id));
}

/** The children of a boundary that `variables` come from, and those that these use. */
function needed_children(
	variables: (Binding | null)[],
	{ fragment }: AST.SvelteBoundary,
	{ markup }: Unit
): Set<Child> {
	const scope = markup.scopes.get(fragment)!;
	const needed = new Set<Child>();
	const seen = new Set(variables);

	for (const binding of seen) {
		if (binding?.scope !== scope) continue;

		if (is_callable(binding)) {
			needed.add(binding.lookup?.beside.node ?? (binding.initial as Child));
			if (binding.lookup) seen.add(binding.lookup.beside.binding);
			for (const use of free_variables(markup.scopes.get(binding.initial!)!)) seen.add(use.binding);
		} else {
			const tag = fragment.nodes.find((node) => declares(node, binding))!;
			needed.add(tag);
			tag.metadata.expression.references.forEach((x) => seen.add(x));
		}
	}
	return needed;
}

/**
 * A template that uses nothing of the boundary is defined ahead of it. Any other is defined in its
 * content, and again in each snippet that needs it and that upstream compiles outside the content.
 */
export function SvelteBoundary<State extends TransformState>(
	node: AST.SvelteBoundary,
	context: Context<State>,
	upstream: Table<State>,
	backend: Backend<State>
): void {
	const templates = templates_in(node.fragment);
	if (templates.length === 0) return void upstream.SvelteBoundary(node, context);

	const [{ unit, names }] = templates;
	const scope = unit.markup.scopes.get(node.fragment)!;
	const inside = templates.filter((template) => reaches_scope([template], scope));
	const outside = templates.filter((template) => !inside.includes(template));

	for (const lookup of names.lookups.values()) {
		lookup.beside = lookup.templates.find((t) => inside.includes(t)) ?? outside[0] ?? inside[0];
	}
	for (const template of outside) context.visit(template.node, backend.defining(context.state));

	/** The code of the content that `snippet` needs, if it renders one of the templates there. */
	function repeat_for(snippet: AST.SnippetBlock): ES.Statement[] {
		const variables = free_variables(unit.markup.scopes.get(snippet)!).map((use) => use.binding);
		const needed = needed_children(variables, node, unit);
		if (!inside.some((template) => needed.has(template.node))) return [];

		for (const done of [snippet, ...outside.map((template) => template.node)]) needed.delete(done);

		const has_constants = backend.repeats_constants && !unit.options.experimental?.async;
		const nodes = node.fragment.nodes.filter(
			(child) => needed.has(child) && !(child.type === 'ConstTag' && has_constants)
		);
		const fragment = { ...node.fragment, nodes };
		return (context.visit(fragment, { ...context.state, scope }) as ES.BlockStatement).body;
	}

	const fragment = without_templates(node.fragment);

	// Upstream looks up the scope of the content by its fragment.
	context.state.scopes.set(fragment, scope);

	const snippets = fragment.nodes.filter((child) => child.type === 'SnippetBlock');

	const visit: typeof context.visit = (child, state = context.state) => {
		if (child.type === 'Fragment' && child.metadata === fragment.metadata) {
			const nodes = [...child.nodes, ...inside.map((template) => template.node)];
			return context.visit({ ...child, nodes }, { ...state, scope });
		}

		const snippet = snippets.find((each) => each === child || each.body === child);
		const repeated = snippet ? repeat_for(snippet) : [];
		if (repeated.length === 0) return context.visit(child, state);

		// The server renders `pending` in place.
		if (child !== snippet)
			return b.block([...repeated, context.visit(child, state) as ES.Statement]);

		// A function around the snippet keeps its parameters from hiding what the templates read.
		const init: ES.Statement[] = [];
		context.visit(snippet, backend.defining({ ...state, init }));

		const id = b.id(snippet.expression.name);
		const body = b.block([...repeated, b.block([...init, ...js`return ${id}(...$$args);`])]);
		backend.definitions(state).push(b.const(id, b.arrow([ARGUMENTS], body)));
		return child;
	};

	upstream.SvelteBoundary({ ...node, fragment }, { ...context, visit });
}
