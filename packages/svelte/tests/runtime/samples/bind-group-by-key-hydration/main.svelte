<svelte:options runes />

<script>
	import { form } from './form.svelte.js';

	// A user who is faster than hydration.
	for (const input of globalThis.document?.querySelectorAll('#xb, #light') ?? []) input.checked = true;
</script>

<svelte:template name="Box" let:key let:value>
	<input type="checkbox" id="{key}{value}" {value} bind:group={form[key]} />
</svelte:template>

<svelte:template name="Radio" let:key let:value>
	<input type="radio" name={key} id={value} {value} bind:group={form[key]} />
</svelte:template>

<Box key="x" value="a" /><Box key="x" value="b" /><Box key="y" value="a" />
<Radio key="size" value="s" /><Radio key="size" value="m" />
<Radio key="tone" value="light" /><Radio key="tone" value="dark" />
<p>{form.x}|{form.y}|{form.size}|{form.tone}</p>
