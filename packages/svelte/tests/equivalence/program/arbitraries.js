import fc from 'fast-check';

// A program is plain data that picks names, variables and templates by number. Printing takes each
// number modulo what is valid at that place, so every program compiles, however it is shrunk.
const index = fc.nat(59);
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const weighted = (pairs) =>
	fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const one_in = (n) => fc.nat(n - 1).map((value) => value === 0);
const sometimes = (n, arbitrary) =>
	weighted([
		[1, arbitrary],
		[n - 1, fc.constant(undefined)]
	]);
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });

/**
 * Each program uses only a few of these. A fault needs several constructs to meet, which they seldom
 * would if every program drew on the whole language.
 */
const FEATURES =
	`actions await bindings boundaries calls collisions constants context declarations details
	dynamic each errors forms guards handlers html ids isolated key library lists media methods nested nesting
	patterns ranges recursion rest selection spreads stores styles subscriptions svg tables transitions
	wrappers`.split(/\s+/);

function program(features) {
	const has = (...names) => names.some((name) => features.includes(name));
	// Components as libraries write them: `$props()` with defaults, a `ref` and rest props.
	const is_library = has('library');
	const when = (name, arbitrary) => (has(name) ? arbitrary : fc.constant(undefined));
	const in_library = (arbitrary, otherwise) => (is_library ? arbitrary : otherwise);
	const choice = (weights) =>
		fc.constantFrom(...Object.entries(weights).flatMap(([key, n]) => Array(Number(n)).fill(key)));

	// With only two names to start from, nearly every block hides something.
	const name = has('stores', 'collisions') ? fc.nat(1) : index;

	const operand = {
		source: choice({
			prop: 5,
			near: 5,
			state: 2,
			member: 2,
			literal: 3,
			store: 8 * has('stores'),
			subscription: 10 * has('subscriptions')
		}),
		name,
		index
	};
	const expression = record({
		...operand,
		form: choice({
			plain: 10,
			operator: 2,
			choice: 1,
			noted: 4 * has('calls', 'library'),
			applied: 3 * has('calls'),
			method: 8 * has('methods'),
			context: 3 * has('context'),
			checked: 2 * has('errors', 'boundaries')
		}),
		other: record(operand)
	});

	const handler = record({
		kind: choice({ log: 2, write: 2, prop: 2, forward: 1, close: 7 * has('selection') }),
		name,
		value: expression
	});
	const declaration = record({ kind: index, name, value: expression });
	const constant = when('constants', sometimes(2, declaration));
	const rest = in_library(fc.nat(7).map(Boolean), when('rest', fc.boolean()));

	function nodes(depth) {
		const inner = depth > 0 ? nodes(depth - 1) : undefined;
		const children = inner ? list(inner.any, 1, 2) : list(leaf, 0, 1);
		const node = (type, fields) => record({ type: fc.constant(type), index, ...fields });
		const block = { value: expression, constant, children };

		const tag = {
			values: list(sometimes_absent, 1, 4),
			handler,
			name,
			bind: in_library(one_in(4), when('bindings', fc.boolean())),
			spread: when('spreads', sometimes(2, index)),
			extra: has('rest', 'library') ? list(declaration, 0, 3) : fc.constant(undefined),
			attach: in_library(sometimes(15, expression), when('actions', sometimes(4, expression))),
			dynamic: when('dynamic', sometimes(2, expression)),
			tone: when('styles', sometimes(6, expression)),
			constant,
			children,
			side: sometimes(2, list(leaf, 1, 1)),
			apart: one_in(5)
		};
		const call = node('call', tag);

		const element = node('element', {
			unusual: when('nesting', fc.boolean()),
			attributes: list(declaration, 0, 2),
			handler: has('handlers', 'selection') ? handler : sometimes(is_library ? 2 : 5, handler),
			action: when('actions', sometimes(2, declaration)),
			transition: when('transitions', sometimes(2, index)),
			ref: in_library(sometimes(2, expression), when('bindings', sometimes(3, expression))),
			inspect: sometimes(8, index),
			dynamic: when('dynamic', sometimes(3, expression)),
			rest,
			children
		});

		const outlet = node('outlet', { value: sometimes(3, expression), named: one_in(4), children });
		const control = { value: expression, other: expression, bind: one_in(2), rest };
		const each = (inside) =>
			node('each', {
				...block,
				children: inside,
				name,
				keyed: fc.boolean(),
				indexed: one_in(3),
				pattern: has('patterns') ? fc.constant(true) : one_in(has('lists') ? 2 : 5),
				fallback: when('patterns', sometimes(2, expression)),
				otherwise: sometimes(5, list(leaf, 1, 1))
			});

		// Blocks that decide what the tags inside them can see.
		const around = (inside) => [
			[1, node('if', { ...block, children: inside, otherwise: sometimes(3, children) })],
			[1 + 12 * has('each', 'lists', 'patterns', 'stores'), each(inside)],
			[8 * has('selection'), node('selection', { children: inside })],
			[6 * has('wrappers'), node('wrapper', { children: inside })],
			[3 * has('boundaries'), node('boundary', { children: inside })],
			[4 * has('svg'), node('svg', { children: inside })],
			[4 * has('tables'), node('table', { children: inside })],
			[
				2 + 4 * has('nesting', 'styles', 'actions'),
				fc.tuple(element, inside).map(([node, children]) => ({ ...node, children }))
			]
		];

		const any = weighted([
			[7, leaf],
			[3, call],
			[4 + 40 * is_library, element],
			[4, outlet],
			[6 * has('details'), node('details', { ...control, children })],
			[4 * has('media'), node('media', control)],
			[1 + 12 * has('forms', 'bindings', 'lists'), node('field', control)],
			[5 * has('ranges'), node('range', control)],
			[8 * has('methods'), node('sorted', { value: expression })],
			[5 * has('guards'), node('guard', { value: expression })],
			[4 * has('html'), node('html', { value: expression })],
			[7 * has('key'), node('key', block)],
			[4 * has('await'), node('await', { ...block, name })],
			...(inner ? around(fc.oneof(children, children, list(outlet, 1, 1))) : []),
			...(inner && has('nested')
				? [[4, node('nested', { ...tag, template: template(children) })]]
				: [])
		]);

		const within = (inside, weight) => weighted([[weight, call], ...around(list(inside, 1, 1))]);
		const calls = within(within(call, 40), 5);
		return { any, calls, loop: each(list(outlet, 1, 1)) };
	}

	function template(body) {
		return record({
			form: choice({ let: 3, props: 2 + 20 * is_library, isolated: 3 * has('isolated') }),
			lowercase: one_in(6),
			slots: fc.boolean(),
			directives: one_in(3),
			defaults: sometimes(2, index),
			recursive: when('recursion', fc.boolean()),
			style: when('styles', index),
			identified: in_library(one_in(3), when('ids', fc.boolean())),
			subscribes: when('subscriptions', sometimes(2, declaration)),
			provides: when('context', fc.boolean()),
			lifecycle: when('actions', fc.boolean()),
			declarations: when('declarations', list(declaration, 0, 2)),
			constant,
			body
		});
	}

	const sometimes_absent = weighted([
		[7, expression],
		[1, fc.constant(null)]
	]);
	const leaf = weighted([
		[1, record({ type: fc.constant('text'), index })],
		[3, record({ type: fc.constant('expression'), value: expression })]
	]);

	const step = record({
		kind: choice({
			set: 5,
			use: 4,
			focus: 1,
			insert: 2 * has('actions', 'html', 'each'),
			tamper: 3 * has('rest', 'library')
		}),
		// Without a target, a step applies to every variable or every control.
		target: sometimes(2, index),
		index
	});

	const { any, calls, loop } = nodes(1);
	const markup = has('lists') ? fc.oneof(any, loop) : any;
	return record({
		legacy: in_library(
			one_in(8),
			fc.nat(4).map((n) => n < 2)
		),
		async: one_in(8),
		parent: has('wrappers', 'methods', 'key') ? index : sometimes(5, index),
		style: when('styles', index),
		templates: list(template(list(markup, 1, 2)), 1, 3),
		body: fc
			.tuple(list(calls, 1, 2), sometimes(3, any))
			.map((nodes) => nodes.flat().filter(Boolean)),
		steps: list(step, 3, 6)
	});
}

/** A host, its templates and what then happens to them. A seed always gives the same program. */
export function generate(seed) {
	const draw = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0];
	const features = fc.oneof(
		{ weight: 3, arbitrary: fc.subarray(FEATURES, { minLength: 2, maxLength: 5 }) },
		{ weight: 1, arbitrary: fc.subarray(FEATURES, { maxLength: 3 }).map((x) => [...x, 'library']) },
		{ weight: 1, arbitrary: fc.subarray(FEATURES, { minLength: 6, maxLength: 14 }) }
	);
	return draw(program(draw(features, seed)), ~seed);
}
