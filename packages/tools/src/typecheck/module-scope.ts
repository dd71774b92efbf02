import type { AST } from 'svelte/compiler';
import { contains } from '#shared/lines';
import type { Markup, Span } from './markup.ts';
import { values_in } from './scripts.ts';

/**
 * The top-level templates and snippets that an `export` or `<script module>` reaches, and that must
 * therefore be declared outside of the instance. Whether they can be is for the compiler to say.
 */
export function find_module_scope(source: string, markup: Markup): Set<AST.SvelteNode> {
	const { ast, instance, references, tags, templates } = markup;
	const reached = new Set<AST.SvelteNode>();

	function reach(node: AST.SvelteNode | undefined): void {
		const is_callable = node?.type === 'InlineTemplate' || node?.type === 'SnippetBlock';
		if (is_callable && markup.markup.get(node)!.parent === null) reached.add(node);
	}

	function reach_from(script: AST.Script | null): void {
		for (const name of values_in(source, script)) reach(instance.find(name)?.declaration);
	}

	reach_from(ast.module);
	for (const { node } of templates) if (node.exported) reach(node);

	for (const node of reached) {
		if (node.type === 'InlineTemplate') reach_from(node.instance);

		for (const reference of references) {
			if (contains(node as Span, reference)) reach(reference.binding?.declaration);
		}
		for (const tag of tags) {
			if (contains(node as Span, tag.node)) reach(tag.template?.node);
		}
	}
	return reached;
}
