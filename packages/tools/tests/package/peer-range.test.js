import { create_project } from 'harness/project';
import { expect, onTestFinished, test } from 'vitest';
import { check_peer_range } from '../../src/package/peer-range.ts';

function warning_for(range, text, name = 'A.svelte') {
	const manifest = JSON.stringify({ peerDependencies: { svelte: range } });
	const { root, remove } = create_project({ 'package.json': manifest });
	onTestFinished(remove);
	return check_peer_range({ root, output: 'dist' }, new Map([[name, Buffer.from(text)]]))[0];
}

const script = (code) => `<script>${code}</script>`;

test.each([
	['5.0.0', script('let { a } = $props();')],
	['5.3.0', '<svelte:boundary>a</svelte:boundary>'],
	['5.5.0', '<script module>export { a };</script>{#snippet a()}a{/snippet}'],
	['5.7.0', script("import { MediaQuery as M } from 'svelte/reactivity';")],
	['5.9.0', '<input bind:value={() => a, (b) => b} />'],
	['5.11.0', script("import { online } from 'svelte/reactivity/window';")],
	['5.16.0', '<p class={{ a }}></p>'],
	['5.20.0', script('const id = $props.id();')],
	['5.29.0', '<p {@attach a}></p>'],
	['5.30.0', '<script lang="ts"></script>{#snippet a<T>(b: T)}a{/snippet}'],
	['5.32.0', script("import { fromAction } from 'svelte/attachments';")],
	['5.36.0', '{await a}'],
	['5.56.0', '<p {@attach a}>{const b = 1}</p>'],
	['5.63.0', script('let a = $state.deep({});')]
])('asks for %s where the output has %s', (version, text) => {
	expect(warning_for('^4.0.0', text)).toContain(`write "svelte": "^${version}"`);
	expect(warning_for(`^${version}`, text)).toBeUndefined();
});

test('reads modules too', () => {
	expect(warning_for('^5.0.0', "import { fork } from 'svelte';", 'a.js')).toBe(
		'dist/a.js uses fork from svelte, which needs Svelte 5.42.0, but peerDependencies allows ^5.0.0. ' +
			'In package.json, write "svelte": "^5.42.0" there.'
	);
});

test.each([
	'<p class={a}>{@html b}</p><!-- {@attach c} -->',
	script("import { fork } from './fork.js'; async function a() { await b; }"),
	'<p {@attach'
])('asks for nothing where the output has %s', (text) => {
	expect(warning_for('^4.0.0', text)).toBeUndefined();
});

test.each([
	['^4.0.0 || ^5.0.0', '^5.29.0'],
	['^5.0.0 || ^6.0.0', '^5.29.0 || ^6.0.0'],
	['^5.0.0-next.1', '^5.29.0'],
	['>=5', '>=5.29.0'],
	['*', '>=5.29.0']
])('mends the range %s as %s', (range, mended) => {
	expect(warning_for(range, '<p {@attach a}></p>')).toContain(`write "svelte": "${mended}"`);
});
