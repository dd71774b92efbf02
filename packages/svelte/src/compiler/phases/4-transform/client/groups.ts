// The code for the groups that `2-analyze/groups.ts` has moved out of their templates.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { object } from 'upstream/utils/ast.js';
import * as b from 'upstream/utils/builders.js';
import { walk } from 'zimmerframe';
import type { ClientState, Context, Node } from '../../../../upstream/types.ts';
import type { File } from '../../../model.ts';
import { js } from '../../../utils/code.ts';
import { keys_of } from '../../2-analyze/groups.ts';

const BIND_DYNAMIC = '$$bind_dynamic_group';

/**
 * `$.bind_group` keeps an input in one list for life, but `form[key]` can become another place. So
 * all checkboxes on `form` are in one list, and a write keeps the values of those on the same place.
 * A radio needs no list. Alone, it writes `undefined` if the user left it before hydration.
 */
function build_bind_dynamic(): ES.Statement[] {
	return js`
		function ${b.id(BIND_DYNAMIC)}(get_place, inputs, input, get, set = get) {
			if (input.type !== 'checkbox') {
				$.bind_group([], [], input, get, (value) => {
					if (input.checked || value !== undefined) set(value);
				});
				return;
			}

			const read = () => {
				const [root, ...keys] = get_place();
				input.__place = { root, keys: globalThis.JSON.stringify(keys.map(globalThis.String)) };
				return get();
			};

			$.bind_group(inputs, [], input, read, (values) => {
				const { root, keys } = input.__place;
				const checked = inputs
					.filter(({ checked, __place }) => checked && __place?.root === root && __place.keys === keys)
					.map(({ __value }) => __value)
					.filter((value) => values.includes(value));

				set([...new globalThis.Set(checked)]);
			});
		}
	`;
}

/** What the file's groups need at module level. They are no constants, as a hot update hands them on. */
export function declare_groups({ module_groups, group_bindings }: File): ES.Statement[] {
	const is_dynamic = group_bindings.some(({ node }) => node.metadata.has_dynamic_group);
	const lists = [...module_groups.values()].map((id) => b.let(id, b.array([])));
	return is_dynamic ? [...lists, ...build_bind_dynamic()] : lists;
}

/** Redirects the `$.bind_group(inputs, indexes, input, get, set)` that upstream has made of `node`. */
export function bind_dynamic_group(node: AST.BindDirective, context: Context<ClientState>): void {
	const { init, after_update } = context.state;

	const path = [object(node.expression)!, ...keys_of(node.expression)];
	const get_place = b.thunk(b.array(path.map((each) => context.visit(each) as ES.Expression)));

	// The call is in `init` if the element has an action.
	walk(b.block([...init.slice(-1), ...after_update.slice(-1)]) as Node, null, {
		CallExpression(call, { next }) {
			const [inputs, , ...rest] = call.arguments;
			if (inputs !== node.metadata.binding_group_name) return void next();

			call.callee = b.id(BIND_DYNAMIC);
			call.arguments = [get_place, inputs, ...rest];
		}
	});
}
