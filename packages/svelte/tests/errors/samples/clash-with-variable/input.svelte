<script>
	let Row;
</script>

<svelte:template name="Row">text</svelte:template>
