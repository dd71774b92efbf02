import type { AST } from 'svelte/compiler';
import type { CleanNodes, Namespace, Node, TransformState } from '../../../../upstream/types.ts';
import type { Splice } from '../../../model.ts';
import { is_folded, splice_of, text } from '../../../utils/markup.ts';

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

const COMMENT: AST.Comment = { type: 'Comment', data: '', start: -1, end: -1 };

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
	let last: Node | undefined;
	let at_edge = false;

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
		at_edge = true;
		inner.trimmed.forEach(add);
		at_edge = true;
	};

	const add = (node: Node): void => {
		const splice = splice_of(node);

		if (splice) return add_splice(splice);

		const data =
			node.type === 'Text'
				? node.data
				: is_folded(node)
					? (node as AST.ExpressionTag).metadata.text
					: undefined;
		if (data === '') return;

		// A text of several expressions cannot be hydrated when all of them are empty.
		if (
			at_edge &&
			data === undefined &&
			node.type === 'ExpressionTag' &&
			last?.type === 'ExpressionTag'
		) {
			joined.push(COMMENT);
		}

		if (data === undefined) joined.push(node);
		else add_text(joined, data);

		last = joined.at(-1);
		at_edge = false;
	};

	cleaned.trimmed.forEach(add);

	// An element's children need no anchor.
	if (parent.type === 'RegularElement') return { ...cleaned, trimmed: joined };

	// The fragment had content, and a block or a caller may count on a node for it.
	if (joined.every(({ type }) => type === 'Prologue')) joined.push(COMMENT);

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
	else nodes.push(text(data));
}
