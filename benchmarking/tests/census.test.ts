import { expect, test } from 'vitest';
import { subjects_of, to_pages } from '../src/census/components.ts';
import { render_subjects } from '../src/census/render.ts';

test('imports and types go to the host, and declarations become tags', () => {
	const source = `<script lang="ts">import a from 'a'; type P = {}; let { children }: P = $props();</script><b>{a}</b>`;

	expect(to_pages('/lib/B.svelte', source)?.template.replaceAll('\n', '')).toBe(
		`<script lang="ts">import a from 'a';type P = {};</script>` +
			'<svelte:template name="Subject">{let { children }: P = $props()}<b>{a}</b></svelte:template>' +
			'<Subject class="census" data-census="1">Content</Subject>'
	);
});

test.for(['export let a;', 'let { a } = $props(); $effect(() => a);'])(
	'a script with `%s` is left out',
	(script) => {
		expect(to_pages('/lib/B.svelte', `<script>${script}</script>`)).toBeUndefined();
	}
);

test('each form is rendered by itself, in three ways', { timeout: 180_000 }, async () => {
	const button = subjects_of('bits-ui').find(({ path }) => path.endsWith('/button.svelte'))!;
	const wrong = { ...button, path: `${button.path}.wrong`, template: '<p>{missing.name}</p>' };

	const { file, template } = await render_subjects('census/test', [button, wrong]);

	const markup = expect.stringMatching(/<button census .*>Content<\/>/);
	expect(file[0]).toEqual({ server: markup, mount: markup, hydrate: markup });
	expect(template).toEqual([file[0], { server: null, mount: null, hydrate: null }]);
});
