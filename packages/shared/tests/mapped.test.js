import { decode } from '@jridgewell/sourcemap-codec';
import { expect, test } from 'vitest';
import { Edits } from '../src/edits.ts';
import { Lines } from '../src/lines.ts';
import * as m from '../src/mapped.ts';
import { fill_lines, source_map, to_mappings, trace } from '../src/source-map.ts';

const span = (start, end) => ({ start, end });
const origins = (mapped) => [...mapped.text].map((_, at) => m.origin_of(mapped, at));

test('insertions keep their order and precede a replacement at the same offset', () => {
	const edits = [m.replacement(span(1, 2), 'X'), m.insertion(1, '1'), m.insertion(1, '2')];
	expect(m.edit(m.original('abc'), edits).text).toBe('a12Xc');
});

test('an edit inside a replaced range shows only in a slice of that range', () => {
	const edits = new Edits('f(a, b)');
	edits.replace(span(2, 3), 'first');
	edits.replace(span(2, 6), '...all');
	edits.insert(5, '-');

	expect(String(edits)).toBe('f(...all)');
	expect(edits.slice(span(2, 5))).toBe('first, -');
});

test('a copy keeps its origins through further edits', () => {
	const source = m.original('ab');
	const twice = m.edit(source, [m.insertion(2, m.slice(source, 0, 1))]);
	expect(origins(m.edit(twice, [m.replacement(span(0, 1))]))).toEqual([1, 0]);
});

test('made-up text goes with what precedes it in `edit`, and with its place in `splice`', () => {
	const edits = [m.replacement(span(1, 2), 'XY')];
	expect(origins(m.edit(m.original('abc'), edits))).toEqual([0, 0, 0, 2]);
	expect(origins(m.splice(m.original('abc'), edits))).toEqual([0, 1, 1, 2]);
});

test('tracing the mappings of a text gives its origins back', () => {
	const source = 'één\r\ntwo';
	const input = m.original(source);
	const output = m.join([m.slice(input, 5), m.unmapped(';\n'), m.slice(input, 0, 3), '!']);

	expect(trace(output.text, to_mappings(output, source), input)).toEqual(output);
});

test('a filled line takes no origin from the line before it', () => {
	const mapped = m.join([m.anchored('a;\n', 7), '\t', m.anchored('b\n', 3), 'c']);
	expect([...fill_lines(mapped, 9).origins]).toEqual([7, 7, 7, 3, 3, 3, 9]);
});

test('a source map has one segment for each word and symbol', () => {
	const { mappings } = source_map(m.original('let a\nbb'), 'a.js', 'let a\nbb');
	const columns = decode(mappings).map((segments) => segments.map(([column]) => column));
	expect(columns).toEqual([[0, 3, 4], [0]]);
});

test('lines end where the pattern says', () => {
	expect(new Lines('a\rb\nc').position(2)).toEqual({ line: 1, column: 2 });
	expect(new Lines('a\rb\nc', /[\r\n]/g).position(2)).toEqual({ line: 2, column: 0 });
	expect(new Lines('a\nbc').offset({ line: 2, column: 1 })).toBe(3);
});
