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

		if (splice) return add_splice(splice);

		const data =
			node.type === 'Text'
				? node.data
				: is_folded(node)
					? (node as AST.ExpressionTag).metadata.text
					: undefined;
		if (data === '') return;

		if (data === undefined) joined.push(node);
		else add_text(joined, data);
	};

	cleaned.trimmed.forEach(add);
	const trimmed = separate_expressions(joined);

	// An element's children need no anchor.
	if (parent.type === 'RegularElement') return { ...cleaned, trimmed };

	// The fragment had content, and a block or a caller may count on a node for it.
	if (trimmed.every(({ type }) => type === 'Prologue')) trimmed.push(COMMENT);

	// Upstream decides on anchors as if the markup were written here.
	const rendered = trimmed.filter(({ type }) => type !== 'Prologue');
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

	return { hoisted, trimmed, is_standalone, is_text_first };
}

/**
 * Upstream cannot hydrate a text of several expressions beside another node when all of them are
 * empty. In a call the text may stand alone, so here each gets a node of its own.
 */
function separate_expressions(nodes: Node[]): Node[] {
	const separated: Node[] = [];
	let run: Node[] = [];

	const end_run = (): void => {
		const may_be_empty = run.every(({ type }) => type !== 'Text');
		const first = run.findIndex(({ type }) => type === 'ExpressionTag');

		run.forEach((node, i) => {
			if (may_be_empty && i > first && node.type === 'ExpressionTag') separated.push(COMMENT);
			separated.push(node);
		});
		run = [];
	};

	for (const node of nodes) {
		if (node.type === 'Text' || node.type === 'ExpressionTag' || node.type === 'Prologue') {
			run.push(node);
		} else {
			end_run();
			separated.push(node);
		}
	}
	end_run();
	return separated;
}

/** Adjacent texts are one node in the DOM. */
function add_text(nodes: Node[], data: string): void {
	const last = nodes.at(-1);

	if (last?.type === 'Text') nodes[nodes.length - 1] = text(last.data + data);
	else nodes.push(text(data));
}
