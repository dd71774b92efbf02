import type * as ES from 'estree';
import { create_derived } from 'upstream/phases/3-transform/client/utils.js';
import { build_attribute_value } from 'upstream/phases/3-transform/client/visitors/shared/element.js';
import { extract_identifiers, get_attribute_chunks } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState, Context } from '../../../../../upstream/types.ts';
import type { Prologue as Node } from '../../../../model.ts';
import { read_as } from '../../shared/read.ts';
import { legacy_prop } from '../legacy-prop.ts';

/**
 * Sets up an expanded template's props as a call would: a constant is evaluated now, a computation
 * when it is needed and has changed, and a plain variable or member at each read.
 *
 * All are declared with `var`, since upstream may move their readers out of the current block.
 */
export function Prologue(node: Node, context: Context<ClientState>): void {
	const { state } = context;

	for (const { attribute, binding, reactive } of node.props) {
		if (reactive && !binding) continue;

		const is_computed = get_attribute_chunks(attribute.value).some(
			(chunk) =>
				chunk.type === 'ExpressionTag' &&
				chunk.expression.type !== 'Identifier' &&
				chunk.expression.type !== 'MemberExpression'
		);

		const { value } = build_attribute_value(attribute.value, context, (value, metadata) => {
			if (!metadata.has_call && !(is_computed && metadata.has_state)) return value;

			const id = b.id(state.scope.generate(attribute.name));
			state.init.push(b.var(id, create_derived(value)));
			return b.call('$.get', id);
		});

		if (!binding) {
			state.init.push(b.stmt(value));
		} else if (reactive && !state.analysis.runes && !is_signal(value, state)) {
			const id = b.id(state.scope.generate(attribute.name));
			state.init.push(b.var(id, legacy_prop(value, state.analysis)));
			read_as(binding, b.call('$.get', id));
		} else if (reactive) {
			// Upstream reads a handler once if it is a bare name, but this variable may change.
			const is_bare = value.type === 'Identifier' && state.scope.get(value.name)?.reassigned;
			read_as(binding, is_bare ? b.sequence([b.literal(0), value]) : value);
		} else {
			state.init.push(b.var(binding.node, value));
		}
	}

	for (const tag of node.constants) {
		// The reads go on the bindings, because upstream copies `transform` for every element.
		const inner: ClientState = { ...state, consts: [], transform: { ...state.transform } };
		context.visit(tag, inner);

		for (const declaration of inner.consts as ES.VariableDeclaration[]) {
			state.init.push({ ...declaration, kind: 'var' });
		}
		for (const { name } of extract_identifiers(tag.declaration.declarations[0].id)) {
			state.scope.get(name)!.read = inner.transform[name].read;
		}
	}
}

/** Whether `value` reads a signal that already compares values as a legacy prop does. */
function is_signal(value: ES.Expression, { analysis }: ClientState): boolean {
	if (analysis.immutable || value.type !== 'CallExpression') return false;
	return value.callee.type === 'Identifier' && value.callee.name === '$.get';
}
