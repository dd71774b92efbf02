import { expect, test } from 'vitest';
import { fork, read_config, read_samples, stock } from '../../../svelte/tests/runner/index.js';
import { Refusal } from '../../src/rewrite/refusal.ts';
import { ejected, file } from './support.js';

function warnings(svelte, files, options) {
	return Object.entries(files)
		.filter(([filename]) => filename.endsWith('.svelte'))
		.flatMap(([filename, text]) => {
			const all = { experimental: { async: true }, ...options, filename, generate: false };
			return svelte.compiler.compile(text, all).warnings.map(({ code }) => code);
		})
		.filter((code) => code !== 'legacy_mode_deprecated');
}

const SLOTS = file`
	<svelte:template name="Card">
		{@const titled = $$slots.title}
		{#if titled}
			<slot name="title" />
		{:else if $$slots.default}
			<textarea>{$$slots.default}</textarea>
		{/if}
		<slot n={1} /><slot name="end" />
	</svelte:template>

	<Card let:n>
		<h1 slot="title">title</h1>
		{n}
		<svelte:fragment slot="end">end</svelte:fragment>
	</Card>
`;

test.each([
	['runes', '<svelte:options runes />'],
	['legacy', '<script>export let a;</script>{a}']
])('the slots of a template stay quiet in %s mode', (_, head) => {
	const files = { 'main.svelte': `${head}\n${SLOTS}` };
	expect(warnings(fork, files).filter((code) => code !== 'const_tag_deprecated')).toEqual([]);
	expect(warnings(stock, ejected(files))).toEqual([]);
});

test('`$$slots` in an element is silenced at the element, where ESLint looks', () => {
	const text = '<svelte:template name="A"><p>{$$slots.a}</p></svelte:template><A />';
	expect(ejected({ 'main.svelte': text })['A.svelte']).toBe(
		'<!-- svelte-ignore slots_deprecated -->\n<p>{$$slots.a}</p>\n'
	);
});

test('a form that warned still does', () => {
	const files = ejected({
		'main.svelte': file`
			<script>
				import List from './List.svelte';
			</script>

			<svelte:template name="Card"><slot name="title" /></svelte:template>
			<List><b slot="title">loud</b></List>
			<Card><b slot="title">quiet</b></Card>
		`
	});
	expect(files['main.svelte']).toContain('<List><b slot="title">loud</b></List>');
	expect(warnings(stock, files)).toEqual(['slot_attribute_deprecated']);
});

test('a comment above the definition goes only to the elements that need it', () => {
	const files = ejected({
		'main.svelte': file`
			<!-- svelte-ignore inline_template_unused, a11y_autofocus (it is a dialog) -->
			<svelte:template name="Ask">
				<p>Name?</p>
				<input autofocus />
			</svelte:template>
		`
	});
	expect(files['Ask.svelte']).toBe(file`
		<!-- (it is a dialog) -->

		<p>Name?</p>
		<!-- svelte-ignore a11y_autofocus -->
		<input autofocus />
	`);
});

test('no runtime sample gains a kind of warning', () => {
	const gained = read_samples().flatMap((sample) => {
		const { mode, options, async = true } = read_config(sample);
		const runes = options?.runes ?? (mode ? undefined : true);
		const compiled_with = { runes, experimental: { async } };
		try {
			const before = warnings(fork, sample.files, compiled_with);
			return warnings(stock, ejected(sample.files, { runes }), compiled_with)
				.filter((code) => !before.includes(code))
				.map((code) => `${sample.name}: ${code}`);
		} catch (error) {
			if (error instanceof Refusal) return [];
			throw error;
		}
	});
	expect(gained).toEqual([]);
});
