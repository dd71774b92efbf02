// Production takes the word of `pureFunctions`, so development checks it at each call in the markup.
import type * as ES from 'estree';
import * as b from 'upstream/utils/builders.js';
import type { Table, TransformState, Visitors } from '../../../../upstream/types.ts';
import type { File, Unit } from '../../../model.ts';
import { is_function, js } from '../../../utils/code.ts';
import { path_of, pure_name } from '../../2-analyze/pure-functions.ts';

const CALL = b.id('$$call_pure');

/** The files whose code calls `$$call_pure`. */
const checked = new WeakSet<File>();

/** `cn(a, b)` becomes `$$call_pure('cn', 'cn', cn, void 0, [a, b])`. */
export function check_pure_calls<State extends TransformState>(
	visitors: Visitors<State>,
	unit: Unit
): Visitors<State> {
	if (!unit.options.dev || !unit.options.pureFunctions?.length) return visitors;

	return {
		...visitors,

		CallExpression(node, context) {
			// A handler runs outside any context, in every build.
			const name = !context.path.some(is_function) && pure_name(node, context.state.scope, unit);
			if (!name) return (visitors as Table<State>).CallExpression(node, context);

			checked.add(unit.file);

			const visit = (child: ES.Node): ES.Expression => context.visit(child) as ES.Expression;
			const { callee } = node;
			const self = callee.type === 'MemberExpression' ? visit(callee.object) : b.void0;
			const args = b.array(node.arguments.map(visit));

			return b.call(CALL, b.literal(path_of(callee)), b.literal(name), visit(callee), self, args);
		}
	};
}

/**
 * `getContext` and its kin go through the map of the current context, which is watched for the call.
 * On the client the call gets a context of its own too, whose end creates any effect that it asked for.
 */
export function build_pure_check({ file, options }: Unit): ES.Statement[] {
	if (!checked.has(file)) return [];

	const is_client = b.literal(options.generate === 'client');

	return js`
		import { getAllContexts as $$get_all_contexts } from 'svelte';

		function ${CALL}(path, name, fn, self, args) {
			const runtime = $;
			const effect = ${is_client} ? runtime.active_effect : null;
			const last = effect?.last;
			const methods = ['get', 'has', 'set', globalThis.Symbol.iterator];
			let used, result, contexts;

			if (effect) runtime.push({}, true);

			try {
				contexts = $$get_all_contexts();
			} catch {
				contexts = new globalThis.Map();
			}

			const before = methods.map((method) => contexts[method]);

			methods.forEach((method, i) => {
				contexts[method] = (...values) => {
					used = 'the component context';
					return before[i].apply(contexts, values);
				};
			});

			try {
				result = globalThis.Reflect.apply(fn, self, args);
			} finally {
				methods.forEach((method, i) => (contexts[method] = before[i]));
				if (effect) runtime.pop();
			}

			if (effect?.last !== last) used = 'a lifecycle function or an effect';
			if (!used) return result;

			const error = new globalThis.Error(
				'inline_template_impure\\n\`' + path + '\` uses ' + used + ', which a production build would leave out. ' +
				'Remove \`' + name + '\` from the compiler option \`pureFunctions\`'
			);
			error.code = 'inline_template_impure';
			throw error;
		}
	`;
}
