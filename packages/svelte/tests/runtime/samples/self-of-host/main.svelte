<script>
	export let depth = 1;
</script>

<svelte:template name="Box"><div><slot /></div></svelte:template>

<Box>
	host {depth}
	{#if depth > 0}<svelte:self depth={depth - 1} />{/if}
</Box>
