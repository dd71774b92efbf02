<script>
	import { votes } from './stores.js';
</script>

<svelte:template name="Later" let:children>
	{#if await true}{@render children()}{/if}
</svelte:template>

<svelte:template name="Awaited" let:load>
	{const store = $derived(await load())}
	<button onclick={() => $store++}>{$store}</button>
</svelte:template>

<svelte:template name="Content" let:store><Later><p>{$store}</p></Later></svelte:template>

<Awaited load={async () => votes} />
<Content store={votes} />
