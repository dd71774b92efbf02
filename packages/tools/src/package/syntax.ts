import { parse } from 'svelte/compiler';
import { each_node, type Node } from '../rewrite/ast.ts';
import { Refusal } from '../rewrite/refusal.ts';
import { is_compile_failure } from '../rewrite/source.ts';
import { parse_script } from '../setup/text/script.ts';

/** Every node of a component or a script. Any other file has none, nor has one that does not parse. */
export function nodes_of(path: string, text: string): Node[] {
	const nodes: Node[] = [];
	try {
		if (path.endsWith('.svelte')) {
			each_node(parse(text, { modern: true }), (node) => void nodes.push(node));
		} else if (/\.(m?js|d\.ts)$/.test(path)) {
			for (const { node } of parse_script({ path, text })) nodes.push(node as Node);
		}
	} catch (error) {
		if (!(error instanceof Refusal) && !is_compile_failure(error)) throw error;
	}
	return nodes;
}
