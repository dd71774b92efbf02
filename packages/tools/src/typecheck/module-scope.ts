import type { AST } from 'svelte/compiler';
import { is_tag_name, resolve, static_name, type Outline, type Top } from './outline.ts';
import { values_in } from './scripts.ts';

/**
 * The top-level templates and snippets that `<script module>` reaches, and that must therefore be
 * declared outside of the instance. Whether they can be is for the compiler to say.
 */
export function find_module_scope(source: string, outline: Outline): Set<AST.SvelteNode> {
	const tops = new Map(outline.tops.map((top) => [top.node, top]));
	const variables = new Map<string, Top>();
	for (const [node, top] of tops) {
		if (node.type === 'SnippetBlock') variables.set(node.expression.name, top);
		if (node.type === 'InlineTemplate' && node.id && is_tag_name(node.id.name)) {
			variables.set(node.id.name, top);
		}
	}

	const reached = new Set<Top>();
	const reach = (top: Top | undefined) => top && reached.add(top);

	for (const name of values_in(source, outline.host.node.module)) reach(variables.get(name));
	for (const top of reached) {
		const script = top.node.type === 'InlineTemplate' ? top.node.instance : null;
		for (const name of [...top.names, ...values_in(source, script)]) reach(variables.get(name));
		for (const use of top.uses) {
			const template = resolve(use.scope, static_name(use) ?? '');
			if (template) reach(tops.get(template.node));
		}
	}

	return new Set([...reached].map(({ node }) => node));
}
