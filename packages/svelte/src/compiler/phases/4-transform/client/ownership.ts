// In dev, upstream checks writes to a prop with the nearest `$$ownership_validator`. Inside a template,
// a prop of a component around it has to be checked with that component's.
import type * as ES from 'estree';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import { walk } from 'zimmerframe';
import type { Analysis, ClientState, Context, Node, Tag } from '../../../../upstream/types.ts';
import { declaring_component } from '../../../utils/scope.ts';

const VALIDATOR = '$$ownership_validator';
const redirected = new WeakSet<Node>();

export function validator_declaration({ validator_alias }: Analysis): ES.Statement[] {
	return validator_alias ? [b.const(validator_alias, b.arrow([], b.id(VALIDATOR)))] : [];
}

function is_check(node: Node | void, method: string): node is ES.SimpleCallExpression {
	return (
		node?.type === 'CallExpression' &&
		node.callee.type === 'Identifier' &&
		node.callee.name === `${VALIDATOR}.${method}` &&
		!redirected.has(node)
	);
}

function redirect(call: ES.CallExpression, method: string, name: string, state: ClientState): void {
	const { analysis, scope } = state;
	const component = declaring_component(scope.get(name)!, analysis.unit!);

	redirected.add(call);
	if (component === analysis) return;

	component.needs_mutation_validation = true;
	component.validator_alias ??= analysis.root.unique('$$outer_validator');
	call.callee = b.member(b.call(component.validator_alias), method);
}

/** Takes what upstream made of a write to `place`. */
export function check_mutation(
	result: Node | void,
	place: ES.Node,
	state: ClientState
): Node | void {
	if (state.analysis.owner && is_check(result, 'mutation')) {
		redirect(result, 'mutation', object(place)!.name, state);
	}
	return result;
}

/** Runs after upstream has compiled `tag`. */
export function check_bindings(tag: Tag, { state }: Context<ClientState>): void {
	if (!state.options.dev || !state.analysis.owner) return;

	// A check names only the prop, which several components may have. They come in the order written.
	const variables = tag.attributes
		.flatMap((node) => (node.type === 'BindDirective' && node.name !== 'this' ? node : []))
		.flatMap(({ expression }) => object(expression)?.name ?? [])
		.filter((name) => ['prop', 'bindable_prop'].includes(state.scope.get(name)?.kind ?? ''));
	if (variables.length === 0) return;

	walk(state.init.at(-1) as Node, null, {
		CallExpression(node, { next }) {
			if (is_check(node, 'binding')) redirect(node, 'binding', variables.shift()!, state);
			next();
		}
	});
}
