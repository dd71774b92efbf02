import { choose_name, declare, pick, spell, use_outer, use_prop, visible } from './scope.js';
import { selection, use_state } from './state.js';
import { literal, MEMBERS } from './values.js';
import { awaited_variable, plain_variable } from './variables.js';

/** Tells one call of a probe from the others. */
export const label = (scope) => `'#${scope.app.labels++}'`;

/** A function of `app/probes.js`. */
export function probe(name, scope) {
	use_outer(name, scope);
	return name;
}

export const sees_host = ({ owner }) => !owner.isolated;

const fits = (found, type) =>
	found === type || (type === 'text' && (found === 'number' || found === 'flag'));

/** The nearest variable of that type or member of a record, or else one further out. */
function near({ index = 0 }, type, scope, writing) {
	const found = visible(scope).flatMap((variable) => {
		if (writing ? variable.type === type && variable.writable : fits(variable.type, type)) {
			return [variable.read];
		}
		if (variable.type !== 'record' || !MEMBERS[type] || (writing && !variable.mutable)) return [];
		return [() => `${variable.read()}.${pick(MEMBERS[type], index)}`];
	});
	return pick(found, index < 36 ? 0 : index)?.();
}

/** `page` or `theme`, unless that name is hidden. */
function shared_store({ index = 0 }, scope) {
	const name = index % 3 === 2 && sees_host(scope) ? 'theme' : 'page';
	if (!use_outer(name, scope)) return;
	scope.app.stores.add(name);
	return name;
}

/** A store that the template subscribes to by itself: one that it declares, or a prop. */
function own_store({ name, index = 0 }, scope) {
	const declared = visible(scope).find((each) => each.type === 'store' && each.is_declared);
	return declared && index % 3 > 0 ? declared.name : use_prop(name, 'store', scope);
}

/** `$name`, for the sources `store` and `subscription`. */
function subscription(node, type, scope) {
	if (type !== 'text' || !['store', 'subscription'].includes(node.source)) return;
	const is_own = node.source === 'subscription' && scope.owner.template;
	const name = is_own ? own_store(node, scope) : shared_store(node, scope);
	return name && `$${name}`;
}

/** A store as a value. With the form `choice`, a prop changes from one to another. */
function store(node, scope) {
	const one = (node) =>
		(node.source === 'subscription' && scope.owner.template
			? own_store(node, scope)
			: shared_store(node, scope)) ?? 'null';

	if (!node.other || (node.form !== 'choice' && node.index % 4 > 0)) return one(node);
	return `(${operand(node.other, 'flag', scope)} ? ${one(node)} : ${one(node.other)})`;
}

/** A variable, a member or a constant. Where its source has none of that type, another serves. */
function operand(node, type, scope) {
	const { source, name, index } = node;
	const in_template = scope.owner.template;

	if (source === 'literal') return literal(type, index);
	if (source === 'member' && MEMBERS[type]) {
		const object = operand({ ...node, source: 'near' }, 'record', scope);
		return `${object}.${pick(MEMBERS[type], index)}`;
	}

	const found =
		(source === 'plain' && type === 'text' && plain_variable(node, scope)) ||
		(source === 'awaited' && awaited_variable(type, scope)) ||
		subscription(node, type, scope) ||
		((source === 'near' || (source === 'prop' && !in_template)) && near(node, type, scope));
	if (found) return found;

	const captures = source === 'state' && sees_host(scope);
	return in_template && !captures ? use_prop(name, type, scope) : use_state(name, type, scope);
}

/** Something that can be assigned to. */
export function target(node, type, scope) {
	const { owner } = scope;
	const found =
		subscription(node, type, scope) || (node.source !== 'state' && near(node, type, scope, true));
	if (found) return found;

	const binds = owner.can_bind && (node.source !== 'state' || !sees_host(scope));
	return binds ? use_prop(node.name, type, scope, true) : use_state(node.name, type, scope);
}

function formatter(node, scope) {
	if (node.source === 'prop' && scope.owner.template) return use_prop(node.name, 'function', scope);
	if (node.index % 3 === 0 && use_outer('format', scope)) return 'format';
	if (node.index % 7 === 1 && !scope.app.legacy && !scope.app.movable)
		return probe('receiver', scope);

	const name = choose_name(node.name);
	const parameter = spell(name, scope);
	return `((${parameter}) => ${parameter} + '~' + ${operand(node.other ?? node, 'text', declare(scope, { name }))})`;
}

const OPERATORS = {
	text: [
		(a, b) => `${a} + '/' + ${b}`,
		(a, b) => `${a} ?? ${b}`,
		(a, b) => `\`\${${a}}:\${${b}}\``
	],
	number: [(a, b) => `${a} + ${b}`],
	flag: [(a) => `!${a}`, (a, b) => `${a} === ${b}`, (a, b) => `${a} && ${b}`]
};

function method(node, scope) {
	const of = (type) =>
		operand(node.source === 'literal' ? { ...node, source: 'prop' } : node, type, scope);
	return pick(
		[
			() => `${of('words')}.join('|')`,
			() => `${of('words')}.map((word) => word + '!').at(-1)`,
			() => `${of('text')}?.toString().toUpperCase()`,
			() => `Math.max(${of('number')}, 4)`,
			() => (use_outer('String', scope) ? `String(${of('text')})` : of('text'))
		],
		node.other.index
	)();
}

/** An expression of the given type, safe to use as an operand. */
export function expression(node, type, scope) {
	if (type === 'function') return formatter(node, scope);
	if (type === 'store') return store(node, scope);
	// Markup in place shares a `bind:group` between equal keys only if they are literals.
	if (type === 'field') return literal(type, node.index);

	const first = () => operand(node, type, scope);
	const second = () => operand(node.other, type, scope);

	if (node.form === 'operator' && OPERATORS[type]) {
		return `(${pick(OPERATORS[type], node.other.name)(first(), second())})`;
	}
	if (node.form === 'choice') {
		return `(${operand(node.other, 'flag', scope)} ? ${first()} : ${literal(type, node.other.index)})`;
	}
	if (node.form === 'noted') return `${probe('note', scope)}(${label(scope)}, ${first()})`;
	// Stock Svelte throws if the `value` beside a `bind:group` is a `{@const}` that awaits.
	if (node.form === 'awaited' && scope.app.async && !scope.in_function && type !== 'choice') {
		return `(await ${probe('later', scope)}(${label(scope)}, ${first()}))`;
	}
	if (type !== 'text') return first();

	if (node.form === 'method') return method(node, scope);
	if (node.form === 'applied') return `${formatter(node, scope)}(${second()})`;
	if (node.form === 'context' && !scope.in_handler) return `${probe('getContext', scope)}('key')`;
	// Even if nothing reads them, `export let` evaluates a prop, and a development build a `{@const}`.
	if (node.form === 'checked' && !scope.in_const && !(scope.in_prop && scope.app.legacy)) {
		// Props may be evaluated in any order, so their errors are all alike.
		const name = scope.in_prop ? `'prop'` : label(scope);
		return `${probe('check', scope)}(${name}, ${first()})`;
	}
	return first();
}

export function handler({ kind, name, value }, outer) {
	if (kind === 'prop' && outer.owner.template) return use_prop(name, 'handler', outer);

	const parameter = { name: choose_name(name) };
	const event = spell(parameter.name, outer);
	const scope = { ...declare(outer, parameter), in_handler: true, in_function: true };
	if (kind === 'write') return `(${event}) => (${target(value, 'text', scope)} += '+')`;

	const log = `${probe('log', scope)}(${label(scope)}`;
	if (kind === 'close' && sees_host(scope)) {
		// The handler removes the block that it is in, and carries on.
		const read = operand({ ...value, source: 'member' }, 'text', { ...scope, late: true });
		const later = probe('after_update', scope);
		return `(${event}) => { ${selection(scope)} = null; ${later}(() => ${log}, ${read})); }`;
	}
	return `(${event}) => ${log}, ${event}?.type, ${expression(value, 'text', scope)})`;
}
