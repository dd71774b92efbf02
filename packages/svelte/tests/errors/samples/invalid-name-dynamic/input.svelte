<script>
	const kind = 'row';
</script>

<svelte:template name={kind}>text</svelte:template>
