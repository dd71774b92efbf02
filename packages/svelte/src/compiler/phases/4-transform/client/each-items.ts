// Upstream compiles a write to the item of an each block to code that names the list, as in
// `row.n++, $.invalidate_store($$stores, '$rows')`. In a template those names can mean something else.
// So the block keeps such code in functions of its own, which the template calls.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import * as b from 'upstream/utils/builders.js';
import type { Binding, ClientState, Context, Node } from '../../../../upstream/types.ts';
import { template_of } from '../../../utils/markup.ts';

type Transform = ClientState['transform'][string];

/** For each block that is being compiled, declares a function that reads a variable as the block sees it. */
const open_blocks = new WeakMap<Node, (variable: Binding) => ES.Identifier>();

function is_used_in_template({ references }: Binding, block: AST.EachBlock): boolean {
	return references.some(({ path }) => path.slice(path.indexOf(block)).some(template_of));
}

/** Compiles the body of `block` with `compile`, after the functions that its templates need. */
export function with_item_functions(
	block: AST.EachBlock,
	context: Context<ClientState>,
	compile: () => ES.Statement[]
): ES.Statement[] {
	const { analysis, transform } = context.state;
	const functions: ES.Statement[] = [];

	function declare(hint: string, value: ES.Expression): ES.Identifier {
		const id = analysis.root.unique(`$$${hint}`);
		functions.push(b.const(id, value));
		return id;
	}

	for (const [name, item] of block.metadata.declarations) {
		if (item.kind === 'each' && item.updated && is_used_in_template(item, block)) {
			transform[name] = through_functions(item, transform[name], declare);
		}
	}

	open_blocks.set(block, ({ node }) =>
		declare('read_list', b.arrow([], context.visit({ ...node }, context.state) as ES.Expression))
	);

	const body = compile();
	return [...functions, ...body];
}

function through_functions(
	{ node, reassigned }: Binding,
	upstream: Transform,
	declare: (hint: string, value: ES.Expression) => ES.Identifier
): Transform {
	const id = b.id(node.name);

	// A write is followed by what tells the list of it, if anything does.
	const [, ...notices] = (upstream.mutate!(id, b.void0) as ES.SequenceExpression).expressions;
	if (notices.length > 0) {
		notices.push(b.call(declare('invalidate', b.arrow([], b.sequence(notices.splice(0))))));
	}

	const mutate: Transform['mutate'] = (_, write) => b.sequence([write, ...notices]);
	if (!reassigned) return { ...upstream, mutate };

	// An item that is assigned to is `rows[i]`. It stays a member, so that `row++` can write to it.
	const [write] = (upstream.assign!(id, b.id('$$value')) as ES.SequenceExpression).expressions;
	const accessors = [b.get('v', [b.return(upstream.read(id))]), b.set('v', [b.stmt(write)])];
	const item = b.member(declare('item', b.object(accessors)), 'v');

	return {
		read: () => item,
		assign: (_, value) => mutate(id, b.assignment('=', item, value)),
		mutate
	};
}

/**
 * In legacy mode, a write to an item also invalidates the lists of the blocks around, which upstream
 * finds on the path and reads by name. This gives it a function for each name that a template hides.
 */
export function with_outer_lists(context: Context<ClientState>): Context<ClientState> {
	const { analysis, scope } = context.state;
	if (analysis.runes || !analysis.owner) return context;

	const transform = { ...context.state.transform };

	const path = context.path.map((block) => {
		if (block.type !== 'EachBlock' || !analysis.owner!.path.includes(block)) return block;

		const lists = [...block.metadata.transitive_deps].map((list) => {
			if (scope.get(list.node.name) === list) return list;

			const node = open_blocks.get(block)!(list);
			transform[node.name] = { read: (id) => b.call(id) };
			return { ...list, node };
		});
		return { ...block, metadata: { ...block.metadata, transitive_deps: new Set(lists) } };
	});

	return { ...context, path, state: { ...context.state, transform } };
}
