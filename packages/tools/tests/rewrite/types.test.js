import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { create_inference } from '../../src/rewrite/io/inference.ts';
import { extracted } from './support.js';

// No such file exists, but from there TypeScript finds the types of `svelte`.
const path = join(fileURLToPath(new URL('.', import.meta.url)), 'main.svelte');

function extract(script, body, attributes = '') {
	const text = `<script lang="ts"${attributes}>\n${script}\n</script>\n<svelte:template name="A">${body}</svelte:template><A />`;
	const options = { runes: true, bans_any: true, infer: create_inference(path) };
	return extracted({ 'main.svelte': text }, 'A', options)['A.svelte'];
}

test.each([
	['let value = $state([{ id: 1 }]);', ['{ value: { id: number }[] }']],
	["const value = 'px';", ["{ value: 'px' }"]],
	['const value = new Map([[1, new Date()]]);', ['{ value: Map<number, Date> }']],
	['function value<T>(a: T) { return [a]; }', ['{ value: <T>(a: T) => T[] }']],
	[
		'interface Line { n: number }\nconst make = (): Line[] => [];\nconst value = make();',
		['interface Line { n: number }', '{ value: Line[] }']
	],
	[
		"import { SvelteSet } from 'svelte/reactivity';\nconst value = new SvelteSet([1]);",
		["import { SvelteSet } from 'svelte/reactivity';", '{ value: SvelteSet<number> }']
	],
	['class Box {}\nconst value = new Box();', ['type Untyped = any;', '{ value: Untyped }']],
	["const value = [JSON.parse('1')];", ['{ value: Untyped[] }']]
])('infers the type of the prop for `%s`', (script, parts) => {
	const text = extract(script, '{value}');
	for (const part of parts) expect(text).toContain(part);
});

test('an inferred type brings its type parameter along', () => {
	const script = 'let { rows }: { rows: T[] } = $props();\nconst value = $derived(rows.slice(1));';
	const text = extract(script, '{value}', ' generics="T"');
	expect(text).toContain('generics="T"');
	expect(text).toContain('{ value: T[] }');
});

test('a `$props()` with no type gets one, so that the captures keep theirs', () => {
	const body = '{let { size = 1, label, ...rest } = $props()}{size}{label}{rest}{list}';
	expect(extract('const list = [1];', body)).toContain(
		'{ list, size = 1, label, ...rest }: { list: number[]; size?: number; label?: Untyped } & Record<string, Untyped> = $props()'
	);
});

test('no alias is left unused', () => {
	const text = extract('let { given } = $props();', '{let { size } = $props()}{size}{given}');
	expect(text).toContain('let { given, size } = $props();');
	expect(text).not.toContain('Untyped');
});
