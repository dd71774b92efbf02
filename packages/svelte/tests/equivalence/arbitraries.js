import fc from 'fast-check';

// A program refers to variables and components by number. `emit.js` takes each modulo what is in
// scope, so every program is valid, however it is shrunk.
const index = fc.nat(11);
const rarely = fc.nat(3).map((n) => n === 3);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const tagged = (type, fields = {}) =>
	fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const weighted = (...pairs) =>
	fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

// Few names, shared by props, blocks and constants, so that they shadow each other often.
const name = fc.constantFrom('a', 'b', 'item');

const variable = tagged('variable', { index });
const literal = tagged('literal', { value: fc.constantFrom('x', '', '<&">', 0, 1, null, true) });
const expression = weighted(
	[5, variable],
	[2, literal],
	[1, tagged('join', { left: variable, right: fc.oneof(variable, literal) })],
	[1, tagged('choice', { test: variable, left: variable, right: literal })],
	[2, tagged('noted', { argument: variable })]
);

/** Simple markup is the kind that the compiler expands at its call sites. */
function fragment(depth, simple) {
	const extra = (arbitrary) => (simple ? fc.constant(undefined) : arbitrary);
	const nodes = [
		[2, tagged('text', { data: fc.constantFrom('text', ' ', '\n\tword ', '&amp;') })],
		[4, tagged('expression', { expression })]
	];
	if (!simple) nodes.push([1, tagged('context')], [1, tagged('input')]);

	const children = depth > 0 ? fragment(depth - 1, simple) : fc.constant([]);
	nodes.push(
		[3, tagged('outlet', { named: extra(maybe(expression)), fallback: children })],
		[5, call(children, extra)],
		[
			5,
			tagged('element', {
				name: fc.constantFrom('span', 'div', 'em'),
				title: maybe(expression),
				on: maybe(expression),
				click: fc.constantFrom(undefined, 'log', 'write', 'callback'),
				effect: extra(fc.constantFrom(undefined, 'action', 'attachment')),
				children
			})
		]
	);

	if (depth > 0) {
		nodes.push(
			[2, tagged('if', { test: expression, children, otherwise: maybe(children) })],
			[2, tagged('each', { name, keyed: fc.boolean(), children })],
			[1, tagged('const', { name, expression, children })]
		);
		if (!simple) nodes.push([1, tagged('key', { expression, children })]);
	}

	return fc.array(weighted(...nodes), { minLength: 1, maxLength: 3 });
}

function call(children, extra) {
	return tagged('call', {
		index,
		via: extra(fc.constantFrom('tag', 'tag', 'tag', 'dynamic')),
		a: maybe(expression),
		b: maybe(expression),
		spread: extra(rarely),
		bind: extra(fc.boolean()),
		callback: fc.boolean(),
		children: maybe(children),
		constant: fc.oneof(fc.constant(undefined), maybe(fc.record({ name, expression }))),
		named: extra(maybe(children))
	});
}

const shape = {
	lowercase: rarely,
	captures: fc.boolean(),
	slots: fc.boolean(),
	styled: fc.boolean()
};

const component = fc.oneof(
	fc.record({ ...shape, form: fc.constant('let'), body: fragment(2, true) }),
	fc.record({
		...shape,
		form: fc.constantFrom('let', 'props', 'isolated'),
		provides: fc.boolean(),
		lifecycle: fc.boolean(),
		body: fragment(2, false)
	})
);

const update = fc.oneof(
	tagged('set', { key: fc.constantFrom('x', 'y'), value: fc.constantFrom('', 'one', 'two', 0, 7) }),
	tagged('set', { key: fc.constant('list'), value: fc.shuffledSubarray(['p', 'q', 'r']) }),
	tagged('click', { index }),
	tagged('type', { index, value: fc.constantFrom('', 'typed') })
);

const root_call = (simple) =>
	call(fragment(1, simple), (arbitrary) => (simple ? fc.constant(undefined) : arbitrary));

/** A host, the components that it uses, and what a user then does. */
export const program = fc.record({
	mode: fc.constantFrom('runes', 'runes', 'legacy'),
	dev: rarely,
	async: rarely,
	components: fc.array(component, { minLength: 1, maxLength: 4 }),
	body: fc.array(fc.oneof(root_call(true), root_call(false)), { minLength: 1, maxLength: 3 }),
	updates: fc.array(update, { minLength: 2, maxLength: 6 })
});
