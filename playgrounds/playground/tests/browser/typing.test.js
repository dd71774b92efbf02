import { share } from 'harness/long';
import { expect, test } from 'vitest';
import { read_examples } from '../../plugins/examples.ts';
import { link_to, open, text_of, unindent } from './driver.js';

async function expect_typed(name, source) {
	// Code from a link does not run, which spares a frame for each key.
	const playground = await open(await link_to({ 'App.svelte': '', [name]: '' }));
	await playground.click(name);
	await playground.type(source);
	expect(unindent(await playground.saved(name))).toBe(unindent(source));
}

const files = read_examples().flatMap(({ slug, files }) =>
	files.map((file) => ({ slug, ...file }))
);

test.each(
	share(
		files.toSorted((a, b) => a.source.length - b.source.length),
		100
	)
)('$name of $slug can be typed key by key', { timeout: 600_000 }, ({ name, source }) =>
	expect_typed(name, source)
);

test('what is typed stays as it is, whether or not it is ever closed', () =>
	expect_typed(
		'App.svelte',
		`{#if a}<p>hi</p>{/if}\n<ul><li>:( it's "<br></ul>\n<svelte:template name="A"></svelte:template>`
	));

test('Enter breaks the line while completions show, and Tab takes the first', async () => {
	const playground = await open('#new');
	const { keyboard } = playground.page;
	const option = playground.page.getByRole('option').first();

	await playground.type('<svelte:template name="A" ex');
	await text_of(option).toBe('export');
	await keyboard.type('\n><b>x</b></');
	await text_of(option).toBe('</svelte:template>');
	await keyboard.press('Tab');

	expect(unindent(await playground.source())).toBe(
		'<svelte:template name="A" ex\n><b>x</b></svelte:template>'
	);
});
