import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { is_static_element } from 'upstream/phases/3-transform/client/visitors/shared/fragment.js';
import type { Child, ClientState, Context } from '../../../../../upstream/types.ts';
import { constant_text } from '../../shared/expansion/constant-text.ts';

/** Whether the client needs no reference to any DOM node that `node` renders. */
function needs_no_reference(node: Child, state: ClientState): boolean {
	return (
		['Text', 'Comment', 'ConstTag', 'SnippetBlock'].includes(node.type) ||
		constant_text(node, state) !== undefined ||
		is_static_element(node)
	);
}

function calls(statement: ES.Statement, name: string): boolean {
	if (statement.type !== 'ExpressionStatement') return false;
	const { expression } = statement;
	return expression.type === 'CallExpression' && (expression.callee as ES.Identifier).name === name;
}

function without_skips(statements: ES.Statement[]): ES.Statement[] {
	if (statements.some((statement) => calls(statement, '$.reset'))) return statements;

	return statements
		.filter((statement) => !calls(statement, '$.next'))
		.map((item) =>
			item.type === 'BlockStatement' ? { ...item, body: without_skips(item.body) } : item
		);
}

/**
 * If an element has code, such as a definition, but only static children, upstream skips those in
 * hydration without having entered the element, and so loses its place.
 */
export function RegularElement(
	node: AST.RegularElement,
	context: Context<ClientState>,
	visit: (node: AST.RegularElement, context: Context<ClientState>) => unknown
): void {
	const { init, analysis } = context.state;
	const start = init.length;

	// A static element is visited with its parent's variable, and a `<target>` with none.
	const has_variable = !is_static_element(node) && !node.metadata.is_target;
	if (has_variable) analysis.unit!.output.elements.set(context.state.node.name, node);
	visit(node, context);

	if (
		init.length > start &&
		node.fragment.nodes.every((child) => needs_no_reference(child, context.state))
	) {
		init.push(...without_skips(init.splice(start)));
	}
}
