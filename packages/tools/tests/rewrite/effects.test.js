import { expect, test } from 'vitest';
import { ejected, extracted, file, inlined } from './support.js';

const CONFIRM = file`
	<script>
		let asking = $state(false);
	</script>

	<svelte:template name="Confirm" let:open>
		{let dialog = $state()}
		<!-- Keeps the dialog in step. -->
		{$effect(() => {
			// \`</script>\` stays text.
			if (open) dialog.showModal();
			else dialog.close();
		})}

		<dialog bind:this={dialog} onclose={() => (asking = false)}></dialog>

		{$effect.pre(() => console.log(asking))}
		{const id = 'last'}
	</svelte:template>

	<Confirm open={asking} />
`;

test('extract moves effects into the script, in their order among the declarations', () => {
	const expected = file`
		<script>
			let { open, asking = $bindable() } = $props();

			let dialog = $state();
			// Keeps the dialog in step.
			$effect(() => {
				// \`<\/script>\` stays text.
				if (open) dialog.showModal();
				else dialog.close();
			});
			$effect.pre(() => console.log(asking));
			const id = 'last';
		</script>

		<dialog bind:this={dialog} onclose={() => (asking = false)}></dialog>
	`;
	expect(extracted({ 'main.svelte': CONFIRM }, 'Confirm')['Confirm.svelte']).toBe(expected);

	const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
	const files = extracted({ 'main.svelte': windows(CONFIRM) }, 'Confirm');
	expect(files['Confirm.svelte'].replace('\uFEFF', '')).toBe(windows(expected).slice(1));
});

test('inline keeps the effects of a component in its script', () => {
	const { 'main.svelte': main } = inlined(
		extracted({ 'main.svelte': CONFIRM }, 'Confirm'),
		'Confirm'
	);
	expect(main).toMatch(/name="Confirm" isolated>\s+<script>.*\t\$effect\(.*<\/script>/s);
});

test.each([
	['a default that is a constant', '1', ['size = 1', '$effect.pre', 'const base']],
	['a default that is declared later', 'base', ['$effect.pre', 'const base', 'size = base']]
])('`$effect.pre` above a `$props()` with %s', (_, fallback, order) => {
	const main = `<svelte:template name="Box">
		{$effect.pre(() => {})}
		{const base = 1}
		{let { size = ${fallback} } = $props()}
		{size}{base}
	</svelte:template><Box />`;

	const text = extracted({ 'main.svelte': main }, 'Box')['Box.svelte'];
	expect(order.toSorted((a, b) => text.indexOf(a) - text.indexOf(b))).toEqual(order);
});

test("eject moves the effects of an action's file below its script", () => {
	const action = file`
		<script context="action">
			let { text } = $props();
		</script>

		{const loud = $derived(text.toUpperCase())}
		{$effect(() => console.log(loud))}
		<target />
	`;
	expect(ejected({ 'log.svelte': action })['LogAction.svelte']).toContain(
		'$props();\n\n\tconst loud = $derived(text.toUpperCase());\n\t$effect(() => console.log(loud));\n</script>'
	);
});
