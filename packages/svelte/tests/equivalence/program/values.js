import { pick } from './scope.js';

const record = (id, more, user = id) =>
	`{ id: ${id}, user: { name: 'u${user}' }, tags: ['t'], ${more} }`;
const first = record(1, `label: 'one', done: false, max: 500`);
const second = record(2, `label: 'two', done: true, max: 300, note: 'noted'`);
const third = record(3, `label: '', done: false, max: 5`);

/** Constants of each type. Lists of words are sorted, so that `sort()` has no side effect. */
export const LITERALS = {
	text: [`'x'`, `''`, `'two'`, `'<&">'`, `' a b '`, `0`, `null`, `true`, `undefined`, `'-'`],
	number: ['250', '500', '0', '3', '120'],
	flag: ['false', 'true'],
	record: [first, second, third],
	rows: [`[${first}, ${second}]`, `[${third}]`, `[${second}, ${third}]`, '[]'],
	words: [`['p', 'q']`, `['p']`, `['', 'q', 'r']`, '[]'],
	any: [`'a'`, `{ label: 'l' }`, '7', 'null', `['p']`, 'undefined', 'true', '2n', '/x/', `''`],
	node: ['null'],
	ending: [`'region'`, `'amp;'`, `'in;'`, `'65;'`, `'&'`, `'&lt;'`, `''`],
	address: [`new URL('about:a')`, `'about:b'`, `new URL('about:c')`],
	/** What `bind:group` writes to: checkboxes to a list, and radios to a word. */
	form: [`{ x: [], y: ['a'], chosen: 'a' }`, `{ x: ['b', 'c'], y: [], chosen: null }`],
	ticked: [`[]`, `['a']`, `['c', 'b']`],
	chosen: [`'b'`, 'null', `'a'`],
	field: [`'x'`, `'y'`],
	choice: [`'a'`, `'b'`, `'c'`],
	unset: ['undefined']
};

/** The members of a record, by type. */
export const MEMBERS = {
	text: ['label', 'label', 'user.name'],
	number: ['max'],
	flag: ['done'],
	words: ['tags'],
	any: ['user', 'user', 'label']
};

export const literal = (type, index) => pick(LITERALS[type], index);

/** A statement that changes the variable `x`. Lists stay short, which bounds what is rendered. */
export function change(x, type, index, legacy) {
	const replace = `${x} = ${literal(type === 'selection' ? 'record' : type, index >> 2)}`;
	const mutate = (statement) => (legacy ? `${statement}; ${x} = ${x}` : statement);
	const push = (value) => mutate(`if (${x}.length < 4) ${x}.push(${value})`);

	const changes = {
		text: [`${x} += '+'`, replace],
		flag: [`${x} = !${x}`],
		record: [
			replace,
			`${x}.label += '+'`,
			`${x} = { ...${x}, label: 'new' }`,
			`${x}.done = !${x}.done`
		],
		rows: [
			replace,
			push(
				record(
					`${x}.reduce((sum, row) => sum + row.id, 10)`,
					`label: 'new', done: false, max: 9`,
					0
				)
			),
			`${x} = ${x}.toReversed()`,
			`${x} = ${x}.slice(1)`,
			`if (${x}[0]) ${x}[0].label += '+'`
		],
		words: [push(`'z' + ${x}.length`), replace, push(`'z' + ${x}.length`), `${x} = []`],
		unset: [`${x} += '+'`],
		selection: [replace, replace, `${x} = null`]
	};
	return pick(changes[type] ?? [replace], index);
}
