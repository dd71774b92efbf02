// Once the rest props are known, an element spreads an object literal. If all of its keys are
// plain, the element gets the writes that the spread would make, in the same order and effect.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { can_delegate_event } from 'upstream/../utils.js';
import { is_custom_element_node } from 'upstream/phases/nodes.js';
import * as b from 'upstream/utils/builders.js';
import type { ClientState } from '../../../../upstream/types.ts';
import { js, js_expression } from '../../../utils/code.ts';
import { SPECIAL_ELEMENTS } from '../shared/expansion/attributes.ts';
import { arguments_of, is_constant, is_named, rewrite } from '../shared/expansion/code.ts';
import { fresh_id } from '../shared/expansion/hygiene.ts';
import { entries_of, store_values } from '../shared/expansion/spread.ts';

function is_plain_element(node: AST.RegularElement | undefined): boolean {
	return !!node && !SPECIAL_ELEMENTS.has(node.name.toLowerCase()) && !is_custom_element_node(node);
}

/**
 * The module's function for a value that we do not know. Unlike `$.set_attribute`, a spread removes
 * an `undefined` attribute at each update, and makes no text of a function.
 */
function attribute_writer({ analysis, hoisted }: ClientState): ES.Identifier {
	const { output, file } = analysis.unit!;

	if (!output.attribute_writer) {
		output.attribute_writer = file.scope_root.unique('spread_attribute');
		hoisted.push(
			...js`function ${output.attribute_writer}(element, name, value, previous) {
				if (value === previous && value !== void 0) return value;

				if (value == null) {
					$.set_attribute(element, name, null);
					element.removeAttribute(name);
				} else if (typeof value === 'function') {
					$.attribute_effect(element, () => ({ [name]: value }));
				} else {
					$.set_attribute(element, name, value);
				}
				return value;
			}`
		);
	}
	return output.attribute_writer;
}

/** The statements that stand for `$.attribute_effect(element, ($0) => ({ … }), [memo], …)`. */
function resolve(args: ES.Expression[], state: ClientState): ES.Statement[] | undefined {
	// An argument that upstream leaves out is `void 0`.
	const given = args.map((each) => (each.type === 'UnaryExpression' ? undefined : each));
	const [, build, memos, async, blockers, hash, ...flags] = given;
	if (async || blockers || flags.some(Boolean)) return;

	const [element] = args;
	const { params, body: object } = build as ES.ArrowFunctionExpression;
	const unit = state.analysis.unit!;
	const entries = entries_of(object);
	if (!entries || !is_plain_element(unit.output.elements.get((element as ES.Identifier).name)))
		return;

	// A spread has a listener of its own for an event that is not delegated.
	if (entries.some(([name]) => name.startsWith('on') && !can_delegate_event(name.slice(2)))) return;

	const variables: ES.Statement[] = [];

	// A spread writes an `undefined` class again at each update. If that is all that can change, and is
	// memoised, no update follows `undefined` with `undefined`. Then `null`, which is cached, does the same.
	const changing = entries.filter(([, value]) => !is_constant(value));
	const is_only_memo =
		changing.length === 1 &&
		params.some((id) => is_named(changing[0][1], (id as ES.Identifier).name));

	/** `value` is a constant or a variable. */
	function write(name: string, value: ES.Expression): ES.Statement[] {
		const key = b.literal(name);

		if (name === 'class') {
			const is_text = is_constant(value) && typeof value.value === 'string';
			const empty = hash ? b.literal(null) : is_only_memo ? js_expression`${value} ?? null` : value;
			const names = is_text ? value : js_expression`${value} ? $.clsx(${value}) : ${empty}`;
			return [b.stmt(b.call('$.set_class', element, b.literal(0), names, hash))];
		}
		if (name === 'style') return js`$.set_style(${element}, ${value});`;

		if (name.startsWith('on')) {
			const event = b.literal(name.slice(2));
			return js`
				$.delegated(${event}, ${element}, ${value});
				if (${value} !== void 0) $.delegate([${event}]);`;
		}
		if (is_constant(value)) return js`$.set_attribute(${element}, ${key}, ${value});`;

		const last = fresh_id(`last_${name}`, unit);
		variables.push(b.let(last));
		return js`${last} = ${attribute_writer(state)}(${element}, ${key}, ${value}, ${last});`;
	}

	const { stored, values } = store_values(entries, !!hash, unit);
	const statements = [
		...stored.map(([id, value]) => b.const(id, value)),
		...[...values].flatMap(([name, value]) => write(name, value))
	];

	if (!memos && entries.every(([, value]) => is_constant(value))) return statements;

	const effect = b.call('$.template_effect', b.arrow(params, b.block(statements)), memos);
	return [...variables, b.stmt(effect)];
}

export function resolve_spreads(statements: ES.Statement[], state: ClientState): ES.Statement[] {
	return rewrite(b.block(statements), (node) => {
		const args = node.type === 'ExpressionStatement' && arguments_of(node, '$.attribute_effect');
		return args ? resolve(args, state) : undefined;
	}).body;
}
