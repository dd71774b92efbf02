<script>
	function choose() {
		console.log('chosen');
		return 'plain';
	}
</script>

<svelte:template name="plain"><p>plain</p></svelte:template>

<svelte:component this={choose()} />
