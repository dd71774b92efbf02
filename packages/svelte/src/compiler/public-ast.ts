import type { AST, CompileResult } from 'svelte/compiler';
import { parse } from 'upstream/phases/1-parse/index.js';
import { remove_typescript_nodes } from 'upstream/phases/1-parse/remove_typescript_nodes.js';
import { reset } from 'upstream/state.js';

type Convert = (source: string, root: AST.Root, modern: boolean | undefined) => unknown;

/**
 * Compiling rewrites the tree of a file with templates, so its `ast` is parsed anew. A build never
 * reads it, so that waits for the first read.
 */
export function public_ast(
	convert: Convert,
	result: CompileResult,
	source: string,
	root: AST.Root,
	modern: boolean | undefined
): unknown {
	if (!root.metadata.has_templates) return convert(source, root, modern);

	let ast: unknown;
	Object.defineProperty(result, 'ast', {
		get: () =>
			ast === undefined ? (ast = convert(source, parse_without_types(source), modern)) : ast,
		set: (value: unknown) => (ast = value)
	});
}

export function parse_without_types(source: string, remove = remove_typescript_nodes): AST.Root {
	reset({ warning: () => false });
	const root = parse(source);
	if (!root.metadata.ts) return root;

	const { fragment, instance, module } = root;
	return {
		...root,
		fragment: remove(fragment),
		instance: instance && remove(instance),
		module: module && remove(module)
	};
}
