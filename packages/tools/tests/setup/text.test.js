import { describe, expect, test } from 'vitest';
import { get_value, remove_value, set_value } from '../../src/setup/text/data.ts';

const SAVED_AS = {
	'as it is': (text) => text,
	'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
	'with a BOM': (text) => `\uFEFF${text}`
};

const ADDITIONS = [
	['a.json', '{ "x": 1 }', '{ "x": 1, "a": "b" }'],
	['a.json', '{\n  "x": "é😀"\n}\n', '{\n  "x": "é😀",\n  "a": "b"\n}\n'],
	['a.json', '{\n\t"x": 1,\n}\n', '{\n\t"x": 1,\n\t"a": "b",\n}\n'],
	['a.json', '{\n\t"x": 1 // one, two\n}\n', '{\n\t"x": 1, // one, two\n\t"a": "b"\n}\n'],
	['a.json', '{\n\t"x": 1 /* , */\n\t// ,\n}\n', '{\n\t"x": 1, /* , */\n\t// ,\n\t"a": "b"\n}\n'],
	['a.json', '// top\n{\n\t// none\n}\n', '// top\n{\n\t// none\n\t"a": "b"\n}\n'],
	['a.yaml', '# top\nx:\n  - 1 # one\n\n# end\n', '# top\nx:\n  - 1 # one\na: b\n\n# end\n'],
	['a.yaml', 'x: 1\ny: |\n  text\n', 'x: 1\ny: |\n  text\na: b\n'],
	['a.yaml', 'x: 1\ny: 2', 'x: 1\ny: 2\na: b'],
	['a.yaml', '{ x: 1 }\n', '{ x: 1, "a": "b" }\n']
];

describe.each(Object.entries(SAVED_AS))('a file %s', (_, save) => {
	test.each(ADDITIONS)('%s %j gains a value and loses it again', (path, before, after) => {
		expect(set_value({ path, text: save(before) }, ['a'], 'b')).toBe(save(after));
		expect(remove_value({ path, text: save(after) }, ['a'])).toBe(save(before));
	});

	test.each([
		['a.json', '{\n  "x": 1\n}\n', '{\n  "x": 1,\n  "a": {\n    "b": "c"\n  }\n}\n'],
		['a.yaml', 'x:\n    - 1\n', 'x:\n    - 1\na:\n    b: c\n'],
		['a.yaml', 'a:\n  x: 1\ny: 2\n', 'a:\n  x: 1\n  b: c\ny: 2\n']
	])('%s %j gains and loses the objects on the way', (path, before, after) => {
		expect(set_value({ path, text: save(before) }, ['a', 'b'], 'c')).toBe(save(after));
		expect(remove_value({ path, text: save(after) }, ['a', 'b'])).toBe(save(before));
	});
});

test.each([
	['a.json', ''],
	['a.json', '// nothing'],
	['a.json', '{ "a": null }'],
	['a.yaml', '# nothing'],
	['a.yaml', 'a:\n'],
	['a.yaml', 'a: {}\n'],
	['a.yaml', 'x: 1\na:\n  # none\ny: 2\n']
])('%s %j takes any text as a value', (path, text) => {
	const value = `file:./a b/#"c': $&`;
	const edited = set_value({ path, text }, ['a', 'b'], value);
	expect(get_value({ path, text: edited }, ['a', 'b'])).toBe(value);
});

test.each([
	['a.json', '{ "a": 1, "x": 2 }', '{ "x": 2 }'],
	['a.json', '{\n\t"a": 1, // why\n\t"x": 2\n}', '{\n\t// why\n\t"x": 2\n}'],
	['a.yaml', 'a: 1 # why\nx: 2\n', '# why\nx: 2\n']
])('%s %j keeps all else when it loses its first value', (path, text, expected) => {
	expect(remove_value({ path, text }, ['a'])).toBe(expected);
});

test.each([
	['a.json', '{\n\t"x": 1\n\t"y": 2\n}', 'a.json:3:2: the file cannot be parsed'],
	['a.json', '{}\n}', 'a.json:2:1: the file cannot be parsed'],
	['a.json', '```json\n{}\n```', 'a.json:1:1: the file cannot be parsed'],
	['a.json', '[]', 'a.json:1:1: an object is expected here'],
	['a.yaml', 'x: &x { b: c }\na: *x\n', 'a.yaml:2:4: an object is expected here'],
	['a.yaml', 'x: 1\nx: 2\n', 'a.yaml:2:1: the file cannot be parsed']
])('%s %j is refused with a position', (path, text, message) => {
	expect(() => set_value({ path, text }, ['a', 'b'], 'c')).toThrow(message);
});
