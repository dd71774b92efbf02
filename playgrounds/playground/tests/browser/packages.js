// What the registry of the browser tests holds.

export const PACKAGES = {
	'@test/word@1.0.0': { 'index.js': `export default 'one';` },
	'@test/word@2.0.0': {
		'index.js': `export default 'two';`,
		'index.d.ts': `declare const word: 'two'; export default word;`
	},
	'@test/kit@1.0.0': {
		manifest: {
			exports: { '.': { svelte: './index.js' }, './count': './count.svelte.js' },
			dependencies: { '@test/word': '^1' },
			peerDependencies: { svelte: '^5' }
		},
		'index.js': `export { default as Button } from './Button.svelte';`,
		'count.svelte.js': `export const count = $state({ value: 0 });`,
		'Button.svelte': `<script lang="ts">
			import word from '@test/word';
			import { getContext } from 'svelte';
			import { count } from './count.svelte.js';
			const label: string = getContext('label');
		</script>
		<button onclick={() => count.value++}>{label} {word}</button>
		<style>button { color: teal; }</style>`
	},
	'@test/old@1.0.0': { manifest: { type: undefined }, 'index.js': 'module.exports = 1;' },
	'@test/wrapper@1.0.0': {
		manifest: { dependencies: { '@test/old': '1' } },
		'index.js': `import '@test/old';`
	}
};

export const ROUTES = { '@test/down': (response) => response.writeHead(500).end() };
