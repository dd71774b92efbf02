import * as b from 'upstream/utils/builders.js';
import type { CleanNodes, Namespace, Node, TransformState } from '../../../../upstream/types.ts';
import { is_opaque } from '../../3-expand/html.ts';
import { fold_constants } from './expansion/constant-text.ts';
import { is_replaced } from './expansion/joined.ts';

type Clean = (
	parent: Node,
	nodes: Node[],
	path: Node[],
	namespace: Namespace,
	state: TransformState,
	preserve_whitespace: boolean,
	preserve_comments: boolean
) => CleanNodes;

/** In legacy mode upstream sorts constants by the variables that they name, and `$a` needs `a`. */
function naming_stores(node: Node): Node {
	if (node.type !== 'ConstTag') return node;

	const stores = [...node.metadata.expression.references]
		.filter(({ kind }) => kind === 'store_sub')
		.map((binding) => b.id(binding.node.name.slice(1)));

	const [{ id, init }] = node.declaration.declarations;
	const declaration = b.const(id, b.sequence([...stores, init]));
	return { ...node, declaration: declaration as typeof node.declaration };
}

/** Sorts and trims the children of a fragment or an element, and hands us the lists that expansion joins. */
export function clean_nodes(clean: Clean, ...args: Parameters<Clean>): CleanNodes {
	const [parent, nodes, path, , state] = args;
	if (!state.analysis.unit) return clean(...args);

	const { owner } = state.analysis;
	const stand_ins =
		nodes === owner?.node.body.nodes && owner.stores.length > 0 ? nodes.map(naming_stores) : nodes;
	const cleaned = clean(...(args.with(1, stand_ins) as Parameters<Clean>));
	if (stand_ins !== nodes)
		cleaned.hoisted = cleaned.hoisted.map((x) => nodes[stand_ins.indexOf(x)]);

	// A definition sees every constant of its fragment, so those have to be known first.
	const is_definition = (node: Node): number => Number(node.type === 'SnippetBlock');
	cleaned.hoisted.sort((a, b) => is_definition(a) - is_definition(b));

	// Like `<svelte:body>`, a target is code for a node that exists already.
	const target = nodes.find((node) => node.type === 'RegularElement' && node.metadata.is_target);
	if (target) {
		return { ...cleaned, hoisted: [...cleaned.hoisted, target], trimmed: [], is_text_first: false };
	}

	const in_element = parent.type === 'RegularElement';

	if (in_element && state.tag && !is_opaque(parent) && !path.some(is_opaque)) {
		cleaned.trimmed = fold_constants(cleaned.trimmed, state);
	}

	const { hoisted, trimmed } = cleaned;
	const is_joined = state.joined?.nodes === nodes && state.joined.cursor !== null;
	const joined: Node[] = [{ type: 'JoinedNodes', nodes: () => trimmed, is_joined, in_element }];

	// For a standalone child, upstream generates no HTML, anchor or marker.
	if (is_joined) return { hoisted, trimmed: joined, is_standalone: true, is_text_first: false };

	// A tag that is alone in a fragment has no HTML to join.
	if (cleaned.is_standalone && !in_element) return cleaned;

	return trimmed.some((node) => is_replaced(node, state))
		? { ...cleaned, trimmed: joined }
		: cleaned;
}
