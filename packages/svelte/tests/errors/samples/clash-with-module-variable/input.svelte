<script module>
	const Row = 1;
</script>

<svelte:template name="Row">text</svelte:template>
