<script>
	let value;
</script>

<svelte:template name="Row" bind:value>text</svelte:template>
