import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { build_attribute_effect } from 'upstream/phases/3-transform/client/visitors/shared/element.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Context } from '../../../../../upstream/types.ts';

/** The bindings for which upstream adds a listener that it never removes. */
const EDITABLE = ['innerHTML', 'innerText', 'textContent'];

/** `<target>` compiles as `<svelte:element>` does, but with functions that can undo what they do. */
export function Target(node: AST.RegularElement, context: Context<ClientState>): void {
	const element = b.id('$$anchor');
	const state = { ...context.state, node: element };

	const attributes: (AST.Attribute | AST.SpreadAttribute)[] = [];
	const classes: AST.ClassDirective[] = [];
	const styles: AST.StyleDirective[] = [];

	for (const attribute of node.attributes) {
		if (attribute.type === 'Attribute' || attribute.type === 'SpreadAttribute') {
			attributes.push(attribute);
		} else if (attribute.type === 'ClassDirective') {
			classes.push(attribute);
		} else if (attribute.type === 'StyleDirective') {
			styles.push(attribute);
		} else if (attribute.type === 'OnDirective') {
			const call = context.visit(attribute, state) as ES.CallExpression;
			state.after_update.push(b.stmt({ ...call, callee: b.id('$$event') }));
		} else if (attribute.type === 'BindDirective' && EDITABLE.includes(attribute.name)) {
			const editable = b.call('$$editable', element, b.literal(attribute.name));
			const id = b.id(state.scope.generate('editable'));
			state.init.push(b.var(id, editable));
			context.visit(attribute, { ...state, node: id });
		} else {
			context.visit(attribute, state);
		}
	}

	if (attributes.length + classes.length + styles.length === 0) return;

	build_attribute_effect(attributes, classes, styles, { ...context, state }, node, element);
	const { expression } = state.init.at(-1) as ES.ExpressionStatement;
	const call = expression as ES.CallExpression;
	call.callee = b.id('$$target');

	if (attributes.some(({ type }) => type === 'SpreadAttribute')) {
		call.arguments[1] = b.call('$$attach_spread', element, call.arguments[1] as ES.Expression);
	}
}
