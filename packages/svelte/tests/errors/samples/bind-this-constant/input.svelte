<script>
	const Row = null;
</script>

<svelte:template bind:this={Row}>text</svelte:template>
