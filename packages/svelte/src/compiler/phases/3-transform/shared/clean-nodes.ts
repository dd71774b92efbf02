import type { AST } from 'svelte/compiler';
import type { CleanNodes, Namespace, Node, TransformState } from '../../../../upstream/types.ts';
import type { Splice } from '../../../model.ts';
import { splice_of, text } from '../../../utils/markup.ts';

type Clean = (
	parent: Node,
	nodes: Node[],
	path: Node[],
	namespace: Namespace,
	state: TransformState,
	preserve_whitespace: boolean,
	preserve_comments: boolean
) => CleanNodes;

/** A parent that has no rules of its own for whitespace. */
const NEUTRAL = { type: 'SnippetBlock' } as Node;

function is_folded(node: Node): boolean {
	return node.type === 'ExpressionTag' && node.metadata.text !== undefined;
}

/** Sorts and trims the children of a fragment, and puts expanded markup in the place of its tag. */
export function clean_nodes(clean: Clean, ...args: Parameters<Clean>): CleanNodes {
	const [parent, nodes, path, namespace, state] = args;
	const cleaned = clean(...args);
	if (!state.analysis.unit) return cleaned;

	// A definition sees every constant of its fragment, so those have to be known first.
	const is_definition = (node: Node): number => Number(node.type === 'SnippetBlock');
	const hoisted = cleaned.hoisted.sort((a, b) => is_definition(a) - is_definition(b));

	if (!cleaned.trimmed.some((node) => splice_of(node) || is_folded(node))) return cleaned;

	const { options } = state;
	const joined: Node[] = [];

	// Whitespace is trimmed as in a call: each list by itself.
	const add_splice = (splice: Splice): void => {
		const { preserveWhitespace = false, preserveComments = false } = options;
		const inner = clean(
			NEUTRAL,
			splice.nodes,
			[],
			splice.namespace,
			state,
			preserveWhitespace,
			preserveComments
		);
		const constants = inner.hoisted as AST.ConstTag[];

		// The server evaluates props where the call stood. The client only declares them.
		if (splice.props.length > 0 || constants.length > 0) {
			const list = options.generate === 'server' ? joined : hoisted;
			list.push({ type: 'Prologue', props: splice.props, constants });
		}
		inner.trimmed.forEach(add);
	};

	const add = (node: Node): void => {
		const splice = splice_of(node);

		if (splice) add_splice(splice);
		else if (node.type === 'Text') add_text(joined, node.data);
		else if (is_folded(node)) add_text(joined, (node as AST.ExpressionTag).metadata.text!);
		else joined.push(node);
	};

	cleaned.trimmed.forEach(add);

	// The fragment had content, and a block or a caller may count on a node for it.
	if (parent.type !== 'RegularElement' && joined.every(({ type }) => type === 'Prologue')) {
		joined.push({ type: 'Comment', data: '', start: -1, end: -1 });
	}

	// Upstream decides on anchors as if the markup were written here.
	const rendered = joined.filter(({ type }) => type !== 'Prologue');
	const is_fallback = parent.type === 'EachBlock' && parent.fallback?.nodes === nodes;
	const holder = is_fallback ? ({ ...parent, fallback: { nodes: rendered } } as Node) : parent;
	const { is_standalone, is_text_first } = clean(
		holder,
		rendered,
		path,
		namespace,
		state,
		true,
		true
	);

	return { hoisted, trimmed: joined, is_standalone, is_text_first };
}

/** Adjacent texts are one node in the DOM. */
function add_text(nodes: Node[], data: string): void {
	const last = nodes.at(-1);

	if (last?.type === 'Text') nodes[nodes.length - 1] = text(last.data + data);
	else if (data !== '') nodes.push(text(data));
}
