<script>
	let { store, wait } = $props();
</script>

<svelte:template name="Later" let:wait let:children>
	{#if await wait(true)}{@render children()}{/if}
</svelte:template>

<svelte:template name="Row" let:store let:wait>
	{const late = $derived(await wait(store))}
	<p>{$store} {$late}</p>
	<Later {wait}><p>{$store}</p></Later>
</svelte:template>

<Row {store} {wait} />
