// Once the rest props are known, an element spreads an object literal. Where a spread and a plain
// write agree on each of its keys, the element gets the writes: the same ones, in the same order,
// in an effect of their own.
import type * as ES from 'estree';
import type { AST } from 'svelte/compiler';
import { can_delegate_event, normalize_attribute } from 'upstream/../utils.js';
import { is_custom_element_node } from 'upstream/phases/nodes.js';
import * as b from 'upstream/utils/builders.js';
import type { Node } from '../../../../upstream/types.ts';
import type { Unit } from '../../../model.ts';
import { js, js_expression } from '../../../utils/code.ts';
import { words } from '../../../utils/words.ts';
import { arguments_of, is_constant, rewrite } from '../shared/expansion/code.ts';
import { entries_of, store_values } from '../shared/expansion/spread.ts';
import type { ExpandedTag } from '../shared/expansion/types.ts';

/** The elements and the attributes for which a spread has rules of its own. */
const SPECIAL_ELEMENTS = words('input option select');
const SPECIAL_NAMES = words('autofocus checked is value');

/** In hydration, a plain write leaves these as they are. A spread does so only for text. */
const URLS = words('href src srcset');

export function has_plain_spread(node: AST.RegularElement): boolean {
	return (
		node.attributes.some(({ type }) => type === 'SpreadAttribute') &&
		!SPECIAL_ELEMENTS.has(node.name.toLowerCase()) &&
		!is_custom_element_node(node)
	);
}

/**
 * A spread skips a function, and removes an `undefined` attribute at each update, even if another
 * script has set it. A plain write does neither, so the value must be known to be something else.
 */
function is_plain_value(node: Node, name: string): boolean {
	if (node.type === 'ConditionalExpression') {
		return is_plain_value(node.consequent, name) && is_plain_value(node.alternate, name);
	}
	if (node.type === 'TemplateLiteral') return true;
	return is_constant(node) && (typeof node.value === 'string' || !URLS.has(name));
}

function agrees(name: string, value: ES.Expression): boolean {
	if (name === 'class' || name === 'style') return true;
	if (name.startsWith('on')) return can_delegate_event(name.slice(2));

	// A spread changes the case of a name, but only in HTML.
	if (normalize_attribute(name) !== name) return false;
	return !SPECIAL_NAMES.has(name) && is_plain_value(value, name);
}

/** `value` is a constant or a variable. */
function write(
	element: ES.Expression,
	name: string,
	value: ES.Expression,
	hash: ES.Expression | undefined
): ES.Statement[] {
	if (name === 'class') {
		const is_text = is_constant(value) && typeof value.value === 'string';
		const names = is_text
			? value
			: js_expression`${value} ? $.clsx(${value}) : ${hash ? b.literal(null) : value}`;
		return [b.stmt(b.call('$.set_class', element, b.literal(0), names, hash))];
	}
	if (name === 'style') return [b.stmt(b.call('$.set_style', element, value))];
	if (!name.startsWith('on')) {
		return [b.stmt(b.call('$.set_attribute', element, b.literal(name), value))];
	}

	const event = b.literal(name.slice(2));
	return js`
		$.delegated(${event}, ${element}, ${value});
		if (${value} !== void 0) $.delegate([${event}]);`;
}

/** The statements that stand for `$.attribute_effect(element, ($0) => ({ … }), [memo], …)`. */
function resolve(args: ES.Expression[], unit: Unit): ES.Statement[] | undefined {
	const given = args.map((each) => (each.type === 'UnaryExpression' ? undefined : each));
	const [element, build, memos, async, blockers, hash, ...flags] = given;
	if (async || blockers || flags.some(Boolean)) return;

	const { params, body: object } = build as ES.ArrowFunctionExpression;
	const entries = entries_of(object);
	if (!entries || ![...new Map(entries)].every(([name, value]) => agrees(name, value))) return;

	const { stored, values } = store_values(entries, !!hash, unit);
	const statements = [
		...stored.map(([id, value]) => b.const(id, value)),
		...[...values].flatMap(([name, value]) => write(element!, name, value, hash))
	];

	if (!memos && entries.every(([, value]) => is_constant(value))) return statements;
	return [b.stmt(b.call('$.template_effect', b.arrow(params, b.block(statements)), memos))];
}

export function resolve_spreads(statements: ES.Statement[], tag: ExpandedTag): ES.Statement[] {
	if (tag.plain_spreads.size === 0) return statements;

	return rewrite(b.block(statements), (node) => {
		const args = node.type === 'ExpressionStatement' && arguments_of(node, '$.attribute_effect');
		if (!args || !tag.plain_spreads.has((args[0] as ES.Identifier).name)) return;
		return resolve(args, tag.expansion.profile.template.unit);
	}).body;
}
