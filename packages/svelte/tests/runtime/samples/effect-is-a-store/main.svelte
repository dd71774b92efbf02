<script>
	import { readable } from 'svelte/store';
	const effect = readable((text) => `~${text}~`);
</script>

<svelte:template name="Fancy" let:text>
	{$effect(text)}
</svelte:template>

<p><Fancy text="a" /></p>
