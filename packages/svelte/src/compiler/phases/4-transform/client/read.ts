import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Analysis, ClientState } from '../../../../upstream/types.ts';
import { declaring_component } from '../../../utils/scope.ts';
import { read_variable, type Read } from '../shared/read.ts';
import { through_accessor } from './hmr/variables.ts';
import { validator_declaration } from './ownership.ts';

/** Inside a template, `$$props` is its own, so those of a component around it need another name. */
export function props_alias(analysis: Analysis): ES.Identifier {
	return (analysis.props_alias ??= analysis.root.unique('$$outer_props'));
}

/** Aliases for the host's `$$props` and ownership validator, which a template's own would hide. */
export function alias_declarations(analysis: Analysis): ES.Statement[] {
	const { props_alias } = analysis;
	const props = props_alias ? [b.const(props_alias, b.id('$$props'))] : [];
	return [...props, ...validator_declaration(analysis)];
}

export function read_client(
	upstream: Read<ClientState>,
	node: ES.Identifier,
	state: ClientState
): ES.Expression {
	const result = through_accessor(node, state) ?? read_variable(upstream, node, state);
	const { analysis, scope } = state;

	if (!analysis.unit || result.type !== 'MemberExpression') return result;
	if (result.object.type !== 'Identifier' || result.object.name !== '$$props') return result;

	const binding = scope.get(node.name);
	if (!binding) return result;

	const component = declaring_component(binding, analysis.unit);

	// Upstream reuses the code for a store inside nested templates, where `$$props` is another object.
	const is_reused = scope.get(`$${node.name}`) !== null;

	return component !== analysis || is_reused
		? { ...result, object: props_alias(component) }
		: result;
}
