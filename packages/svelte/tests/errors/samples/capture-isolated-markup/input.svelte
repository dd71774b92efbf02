<script>
	let count = $state(0);
</script>

<svelte:template name="Row" isolated>{count}</svelte:template>
