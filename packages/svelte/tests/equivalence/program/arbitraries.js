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
export const FEATURES =
	`actions animations async await bindings boundaries calls collisions constants context declarations
	details dynamic each effects entities errors forms groups guards handlers head homes html ids isolated key library
	lists media methods nested nesting patterns ranges recursion rest selection sources spreads starters stores styles
	subscriptions svg tables transitions variables watchers wrappers`.split(/\s+/);

/** What only a component has, or what Svelte treats in another way across a tag: not for markup in place. */
const COMPONENT_ONLY = `context dynamic effects ids isolated library nesting ranges recursion rest
	selection spreads subscriptions svg tables`.split(/\s+/);

/** A feature that seldom shows a fault unless another is there too. */
const COMPANIONS = { forms: 'library', groups: 'homes', boundaries: 'nested', starters: 'homes' };

/** The templates of a `movable` program hold only what could also stand in the place of their tags. */
function program(features, movable) {
	const has = (...names) =>
		names.some((name) => features.includes(name) && !(movable && COMPONENT_ONLY.includes(name)));
	const in_component = (arbitrary) => (movable ? fc.constant(undefined) : arbitrary);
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
			literal: 3 + 12 * has('entities'),
			plain: 6 * has('variables'),
			awaited: 2 * has('async'),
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
			awaited: 2 * has('async'),
			checked: 2 * has('errors') + 5 * has('boundaries')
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
			attach: in_component(
				in_library(sometimes(15, expression), when('actions', sometimes(4, expression)))
			),
			dynamic: when('dynamic', sometimes(2, expression)),
			tone: in_component(when('styles', sometimes(6, expression))),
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
			constant: when('declarations', sometimes(3, declaration)),
			children
		});

		const outlet = node('outlet', { value: sometimes(3, expression), named: one_in(4), children });
		const control = { value: expression, other: expression, bind: one_in(2), rest };
		const watcher = node('watcher', { value: expression });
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
			[
				8 * has('boundaries'),
				node('boundary', {
					values: tag.values,
					handler,
					constant: sometimes(2, declaration),
					template: when('nested', sometimes(2, template(list(leaf, 1, 2)))),
					otherwise: sometimes(2, list(fc.oneof(leaf, call), 1, 1)),
					children: inside
				})
			],
			[
				8 * has('animations'),
				node('animated', {
					values: tag.values,
					handler,
					name,
					value: expression,
					apart: fc.boolean(),
					row: fc.tuple(element, inside).map(([node, children]) => ({ ...node, children }))
				})
			],
			[4 * has('svg'), node('svg', { children: inside })],
			[4 * has('tables'), node('table', { children: inside })],
			[
				2 + 4 * has('nesting', 'styles', 'actions'),
				fc.tuple(element, inside).map(([node, children]) => ({ ...node, children }))
			]
		];

		const any = weighted([
			[7 + 15 * has('watchers', 'variables'), leaf],
			[3, call],
			[4 + 40 * is_library, element],
			[4, outlet],
			[6 * has('details'), node('details', { ...control, children })],
			[4 * has('media'), node('media', control)],
			[
				1 + 12 * has('bindings', 'lists') + (12 + 40 * is_library) * has('forms'),
				node('field', { ...control, constant })
			],
			[25 * has('groups'), node('group', { ...control, name })],
			[15 * has('starters'), node('starter', { bind: fc.boolean() })],
			[15 * has('sources'), node('source', control)],
			[3 * has('watchers'), watcher],
			[15 * has('entities'), node('entity', { value: expression })],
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
		return { any, calls, watcher, loop: each(list(outlet, 1, 1)) };
	}

	function template(body) {
		return record({
			form: choice({
				let: 3,
				props: 2 * !movable + 20 * is_library,
				isolated: 3 * has('isolated')
			}),
			lowercase: one_in(6),
			slots: fc.boolean(),
			directives: one_in(3),
			defaults: sometimes(2, index),
			recursive: when('recursion', fc.boolean()),
			style: in_component(when('styles', index)),
			head: in_component(head),
			effects: when('effects', list(declaration, 0, 2)),
			identified: in_library(one_in(3), when('ids', fc.boolean())),
			subscribes: when('subscriptions', sometimes(2, declaration)),
			provides: when('context', fc.boolean()),
			lifecycle: in_component(when('actions', fc.boolean())),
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

	const head = when(
		'head',
		sometimes(
			2,
			record({
				index,
				value: expression,
				call: record({ index, values: list(expression, 1, 2), handler })
			})
		)
	);

	const step = record({
		kind: choice({
			set: 5,
			use: 4 + 6 * has('groups'),
			reset: 2 * has('forms', 'groups'),
			focus: 1,
			insert: 2 * has('actions', 'html', 'each'),
			tamper: 3 * has('rest', 'library')
		}),
		// Without a target, a step applies to every variable or every control.
		target: sometimes(2, index),
		index
	});

	const { any, calls, watcher, loop } = nodes(1);
	const markup = has('lists') ? fc.oneof(any, loop) : any;
	// These are about what happens between neighbours.
	const siblings = has('watchers', 'groups', 'sources', 'starters', 'variables', 'declarations')
		? list(has('watchers') ? watcher : fc.oneof(any, calls), 1, 2)
		: sometimes(3, any);

	return record({
		movable: fc.constant(movable),
		legacy: has('async', 'effects')
			? fc.constant(false)
			: in_library(
					one_in(8),
					fc.nat(4).map((n) => n < 2)
				),
		async: has('async') ? fc.constant(true) : one_in(8),
		awaited: when('async', sometimes(2, expression)),
		homes: when('homes', index),
		pure: sometimes(2, fc.constant(true)),
		head,
		parent: has('wrappers', 'methods', 'key') ? index : sometimes(5, index),
		style: when('styles', index),
		templates: list(template(list(markup, 1, 2)), 1, 3),
		body: fc
			.tuple(list(calls, 1, 2), siblings, one_in(3))
			.map(([calls, others, first]) =>
				(first ? [others, calls] : [calls, others]).flat().filter(Boolean)
			),
		steps: list(step, 3, 6)
	});
}

export const is_movable = (seed) => seed % 5 === 4;

/**
 * A host, its templates and what then happens to them. A seed always gives the same program.
 * `wanted` has features to use beside those that the seed chooses.
 */
export function generate(seed, wanted = []) {
	const draw = (arbitrary, seed) => fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true })[0];
	const features = fc.oneof(
		{ weight: 3, arbitrary: fc.subarray(FEATURES, { minLength: 2, maxLength: 5 }) },
		{ weight: 1, arbitrary: fc.subarray(FEATURES, { maxLength: 3 }).map((x) => [...x, 'library']) },
		{ weight: 1, arbitrary: fc.subarray(FEATURES, { minLength: 6, maxLength: 14 }) }
	);
	const chosen = draw(features, seed).flatMap((name, i) => [
		name,
		(seed + i) % 2 && COMPANIONS[name]
	]);
	return draw(program([...chosen, ...wanted], is_movable(seed)), ~seed);
}
