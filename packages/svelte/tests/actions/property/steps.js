// The programs of the property test: an element, and what Svelte, a script and three actions do to it.
import fc from 'fast-check';

/** Each declaration that an action may want, with the computed value of each of its longhands. */
export const ACTION_STYLES = {
	'color: rgb(1, 0, 0)': { color: 'rgb(1, 0, 0)' },
	'color: rgb(2, 0, 0)': { color: 'rgb(2, 0, 0)' },
	'color: rgb(3, 0, 0) !important': { color: 'rgb(3, 0, 0)' },
	'background: var(--action)': background('rgb(4, 0, 0)', 'repeat-x'),
	'background: rgb(5, 0, 0) space': background('rgb(5, 0, 0)', 'space'),
	'background-color: rgb(6, 0, 0)': { 'background-color': 'rgb(6, 0, 0)' },
	'scroll-margin: 1px': { 'scroll-margin-top': '1px', 'scroll-margin-left': '1px' },
	'scroll-margin-top: 2px !important': { 'scroll-margin-top': '2px' },
	'scroll-margin-top: 3px !important': { 'scroll-margin-top': '3px' },
	'scroll-margin-left: 4px': { 'scroll-margin-left': '4px' },
	'--custom: action': { '--custom': 'action' },
	'color: nonsense': {}
};

function background(color, repeat) {
	return { 'background-color': color, 'background-repeat': repeat };
}

export const LONGHANDS = [...new Set(Object.values(ACTION_STYLES).flatMap(Object.keys))];

export const VARIABLES =
	'--action: rgb(4, 0, 0) repeat-x; --one: rgb(0, 1, 0) repeat-y; --two: rgb(0, 2, 0) round';

/** No action has these values. Only `style={…}` may repeat an action's, which is the stated limit. */
const OWN_STYLES = [
	'color: rgb(0, 3, 0)',
	'color: rgb(0, 4, 0) !important',
	'background: var(--one)',
	'background: rgb(0, 5, 0) no-repeat',
	'background-color: rgb(0, 6, 0)',
	'scroll-margin: 11px',
	'scroll-margin: 12px !important',
	'scroll-margin-top: 13px',
	'scroll-margin-left: 14px !important',
	'--custom: own',
	'order: 1'
];

const one_of = (...values) => fc.constantFrom(...values);
const list_of = (values, separator) =>
	fc.array(one_of(...values), { maxLength: 3 }).map((list) => list.join(separator));

const CLASSES = ['a', 'b', 'c'];
const classes = fc.option(list_of(CLASSES, ' '));

const ATTRIBUTES = {
	title: one_of(null, '', 'x', 'y'),
	disabled: fc.boolean(),
	draggable: one_of(null, true, false),
	checked: fc.boolean()
};
export const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES);

const OWN = {
	...ATTRIBUTES,
	class: classes,
	'class:a': fc.boolean(),
	style: fc.option(list_of([...OWN_STYLES, ...Object.keys(ACTION_STYLES)], '; ')),
	'style:color': one_of(null, 'rgb(0, 7, 0)', 'rgb(0, 8, 0)'),
	'style:background': one_of(null, 'var(--one)', 'var(--two)'),
	'style:scroll-margin-top': one_of(null, '15px', '16px')
};

const WANTED = {
	...ATTRIBUTES,
	class: classes,
	'class:a': fc.boolean(),
	style: fc.option(list_of(Object.keys(ACTION_STYLES), '; ')),
	'style:color': one_of(null, 'rgb(1, 0, 0)', 'rgb(2, 0, 0)', 'nonsense'),
	'style:background': one_of(null, 'var(--action)', 'rgb(5, 0, 0) space'),
	'style:scroll-margin-top': one_of(null, '2px', '3px'),
	listens: fc.boolean()
};

const step = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const change = (values) =>
	fc.oneof(...Object.entries(values).map(([name, value]) => fc.tuple(fc.constant(name), value)));

const action = fc.nat(2);

const STEPS = [
	[6, step('svelte', { change: change(OWN) })],
	[6, step('update', { action, change: change(WANTED) })],
	[4, step('toggle', { action })],
	[2, step('assign', { change: change(ATTRIBUTES) })],
	[1, step('toggle_class', { name: one_of(...CLASSES), is_on: fc.boolean() })],
	[1, step('set_class', { text: classes })],
	[2, step('set_property', { declaration: one_of(...OWN_STYLES) })],
	[1, step('remove_property', { name: one_of(...LONGHANDS, 'background', 'scroll-margin') })],
	[1, step('set_style', { text: fc.option(list_of(OWN_STYLES, '; ')) })],
	// Records are delivered only here, so the steps between two of these are seen together.
	[8, step('check')]
];

export const programs = fc.record({
	form: one_of('attributes', 'spread'),
	own: fc.record(OWN),
	wanted: fc.tuple(fc.record(WANTED), fc.record(WANTED), fc.record(WANTED)),
	steps: fc.array(fc.oneof(...STEPS.map(([weight, arbitrary]) => ({ weight, arbitrary }))), {
		maxLength: 40,
		size: 'max'
	})
});
