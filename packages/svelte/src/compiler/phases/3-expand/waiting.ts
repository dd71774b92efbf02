// Svelte waits for promises at the edges of components and blocks, and an expansion has no edge.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import type { ExpressionMetadata, Node } from '../../../upstream/types.ts';
import type { Unit, Wait } from '../../model.ts';
import { every_child } from '../../utils/copy.ts';
import { holds_code } from '../2-analyze/syntax.ts';

/** The blocks that render nothing until all that their expression reads is ready. */
const WAITING_BLOCKS = ['EachBlock', 'IfBlock', 'KeyBlock'];

interface Metadata {
	expression?: ExpressionMetadata;
	/** Those of a `{@render}`. */
	arguments?: ExpressionMetadata[];
	promises_id?: ES.Identifier;
}

function own_waits(cause: Node): Wait[] {
	const metadata: Metadata = ('metadata' in cause && (cause.metadata as Metadata)) || {};
	const expressions = [metadata.expression ?? [], metadata.arguments ?? []].flat();

	// A declaration that reads an awaited variable becomes a promise itself.
	if (metadata.promises_id || expressions.some(({ has_await }) => has_await)) {
		return [{ cause, promise: null }];
	}

	return expressions
		.flatMap(({ references }) => [...references])
		.flatMap(({ blocker }) => (blocker ? { cause, promise: blocker } : []));
}

/** All that `nodes` await, and each variable that they read which is set after an `await`. */
export function find_waits(nodes: Node[], { instance, markup }: Unit): Wait[] {
	const waits: Wait[] = [];
	if (!instance.has_await && !markup.has_await) return waits;

	function visit(node: Node): boolean {
		waits.push(...own_waits(node));
		return every_child(node, (child, key) => holds_code(node, key) || visit(child));
	}

	nodes.forEach(visit);
	return waits;
}

/** Upstream's promises are `$$promises[0]`, `$$promises[1]` and so on, and each follows the one before. */
function implies(later: ES.MemberExpression, earlier: ES.MemberExpression): boolean {
	const list = ({ object }: ES.MemberExpression): string => (object as ES.Identifier).name;
	const index = ({ property }: ES.MemberExpression): number =>
		Number((property as ES.Literal).value);

	return list(later) === list(earlier) && index(later) >= index(earlier);
}

/** Whether a block around `tag` has waited for the same already. */
export function is_ready({ promise }: Wait, tag: AST.Component): boolean {
	if (!promise) return false;

	return tag.metadata.path
		.filter(({ type }) => WAITING_BLOCKS.includes(type))
		.flatMap((block) => [...(block as { metadata: Metadata }).metadata.expression!.references])
		.some(({ blocker }) => blocker && implies(blocker, promise));
}
