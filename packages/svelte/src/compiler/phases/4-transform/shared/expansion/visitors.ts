// An expansion is compiled by the same visitors, in the same scopes, as the call and the template's
// function. Then the call, the props object and the anchor are taken out.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import { determine_slot } from 'upstream/utils/slot.js';
import { walk } from 'zimmerframe';
import type { Context, Node, TransformState, Visitors } from '../../../../../upstream/types.ts';
import type { Expansion } from '../../../../model.ts';
import { caller_code, isolate_names } from './hygiene.ts';
import { is_replaced, joined_slot } from './joined.ts';
import { pass_props } from './props.ts';
import type {
	Cursor,
	ExpandedTag,
	ExpansionBackend,
	JoinedFragment,
	JoinedNodes
} from './types.ts';

type Visit<State, T> = (node: T, context: Context<State>) => void;

export interface ExpansionVisitors<State> {
	Component: Visit<State, AST.Component>;
	SlotElement: Visit<State, AST.SlotElement>;
	RenderTag: Visit<State, AST.RenderTag>;
	JoinedNodes: Visit<State, JoinedNodes>;
}

const is_text = ({ type }: Node): boolean => type === 'Text' || type === 'ExpressionTag';

/** `others` compile what is not expanded. */
export function expansion_visitors<State extends TransformState>(
	others: Visitors<State>,
	backend: ExpansionBackend<State>
): ExpansionVisitors<State> {
	const plain: Visit<State, Node> = (node, context) =>
		void (others[node.type] as Visit<State, Node>)(node, context);

	/** Upstream looks at the nodes around a fragment, so a joined one gets a walk with its own path. */
	function compile_joined(
		joined: JoinedFragment<State>,
		fragment: AST.Fragment,
		path: Node[],
		state: State
	): ES.Statement[] {
		const visitors = backend.visitors();

		const block = walk(path.at(-1)!, { ...state, joined } as State, {
			...visitors,
			_(node, context) {
				if (context.path.length > 0) return visitors._!(node, context);
				context.path.push(...path.slice(0, -1));
				return context.visit(fragment);
			}
		});
		return (block as ES.BlockStatement).body;
	}

	/** The call's props object, and the statements ahead of it. Joined content is set aside in `tag`. */
	function compile_call(
		node: AST.Component,
		context: Context<State>,
		tag: ExpandedTag<State>
	): { statements: ES.Statement[]; props: ES.Expression } {
		const path = [...context.path, node];

		const visit: typeof context.visit = (child, state = context.state) => {
			const slot = child.type === 'Fragment' ? (determine_slot(child.nodes[0]) ?? 'default') : null;
			const content = slot !== null && tag.expansion.slots.get(slot);
			if (!content) return context.visit(child, state);

			const { wrapper } = content;
			const fragment = wrapper?.fragment ?? (child as AST.Fragment);
			tag.contents.set(slot, { fragment, state, path: wrapper ? [...path, wrapper] : path });

			// The slot is still there for `$$slots` and `{#if children}`.
			return b.block([{ type: 'EmptyStatement' }]);
		};

		const call = backend.call(context.state, (state) => plain(node, { ...context, state, visit }));
		const statements = isolate_names(call, context.state.analysis.unit!);
		const { expression } = statements.pop() as ES.ExpressionStatement;

		return { statements, props: (expression as ES.CallExpression).arguments[1] as ES.Expression };
	}

	function expand_tag(node: AST.Component, expansion: Expansion, context: Context<State>): void {
		const { state } = context;
		const { template } = expansion.profile;
		const tag: ExpandedTag<State> = { expansion, contents: new Map() };
		const call = compile_call(node, context, tag);

		const joined: JoinedFragment<State> = {
			nodes: template.node.body.nodes,
			cursor: state.is_standalone ? null : state.cursor!,
			has_id: template.analysis.props_id !== null
		};

		if (joined.has_id) joined.cursor?.reach_id?.(state);

		const whole = b.block(
			backend.body(template, { ...context, state: { ...state, tag } }, (inner) =>
				compile_joined(joined, template.node.body, [...template.path, template.node], inner)
			)
		);
		const { setup, body } = pass_props(call.props, whole, tag, (props) =>
			backend.unpack_props(whole, props, tag, state)
		);
		const statements = isolate_names(body, template.unit, tag);

		const all = [...call.statements, ...setup, ...backend.simplify(statements, tag, state)];

		// Upstream passes no slot whose code is empty, but a tag that renders nothing still fills one.
		if (all.length === 0 && !joined.cursor) all.push({ type: 'EmptyStatement' });

		backend.emit(all, state);
	}

	function outlet(node: AST.SlotElement | AST.RenderTag, context: Context<State>): void {
		const { state } = context;
		const slot = joined_slot(node, state);
		if (slot === undefined) return plain(node, context);

		const tag = state.tag!;
		const content = tag.contents.get(slot);
		const fallback = node.type === 'SlotElement' && {
			fragment: node.fragment,
			state,
			path: [...context.path, node]
		};

		const source = content ?? fallback;
		if (!source) return;

		const { fragment, path } = source;
		const joined = { nodes: fragment.nodes, cursor: state.cursor! };
		const compiled = compile_joined(joined, fragment, path, source.state);
		const statements = isolate_names(compiled, state.analysis.unit!);
		if (statements.length === 0) return;

		backend.emit(content ? [caller_code(tag, statements)] : statements, state);
	}

	function join(nodes: Node[], cursor: Cursor<State>, context: Context<State>): void {
		for (let start = 0, end = 1; start < nodes.length; start = end++) {
			const node = nodes[start];

			if (is_replaced(node, context.state)) {
				context.visit(node, context.state);
				continue;
			}

			while (is_text(node) && end < nodes.length && is_text(nodes[end])) end += 1;

			// As in a call, the texts of two fragments are separate nodes.
			if (is_text(node) && cursor.after_text) cursor.add_comment(context.state);

			cursor.add(nodes.slice(start, end), context);
			cursor.after_text = is_text(node);
			cursor.is_empty = false;
		}
	}

	return {
		Component(node, context) {
			const { expansion } = node.metadata;
			if (expansion) expand_tag(node, expansion, context);
			else plain(node, context);
		},

		SlotElement: outlet,
		RenderTag: outlet,

		JoinedNodes(node, context) {
			const { is_joined, in_element } = node;
			const joined = is_joined ? context.state.joined! : null;
			const nodes = node.nodes();
			const cursor = joined?.cursor ?? backend.cursor(node, context.state);
			const state = { ...context.state, cursor, is_standalone: false };

			// Upstream keeps a fragment's first text apart from what precedes it, but cannot see a joined one's.
			if (!joined) cursor.after_text = !in_element && !is_text(nodes[0]);

			// The client's HTML has no comment with an id. This one is the node that follows it.
			if (joined?.has_id) {
				cursor.add_comment(state);
				cursor.after_text = cursor.is_empty = false;
			}

			join(nodes, cursor, { ...context, state });
			if (joined) return;

			// Upstream saw a tag here, and counts on a node for it.
			if (cursor.is_empty) cursor.add_comment(state);
			cursor.close(state);
		}
	};
}
