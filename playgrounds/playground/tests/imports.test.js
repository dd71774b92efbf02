import { expect, test } from 'vitest';
import { map_imports } from '../src/editor/imports.ts';

const renamed = (name, source) => map_imports({ name, source }, (text) => `${text}!`).source;

test.each([
	['a.js', `import a from 'x!'; import "x!"; export * from 'x!'; export { b } from 'x!';`],
	['a.js', `import('x!'); f('x'); export default 'x'; // import 'x'`],
	['a.js', `import a from 'x!' with { type: 'json' }; let half = (`],
	['A.svelte', `<script lang="ts">import type { A } from 'x!';</script>é import 'x'`],
	[
		'A.svelte',
		`<svelte:template name="A" isolated><script>import 'x!';</script></svelte:template>`
	],
	['A.svelte', `{#await import('x!')}{/await}`]
])('in %s, only the specifiers change: %s', (name, expected) => {
	expect(renamed(name, expected.replaceAll('!', ''))).toBe(expected);
});
