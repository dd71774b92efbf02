<script>
	let count = $state(0);
</script>

<svelte:template name="Pick" let:name><svelte:component this={name} /></svelte:template>

<svelte:template name="counter"><button onclick={() => count++}>{count}</button></svelte:template>

<Pick name="counter" />
