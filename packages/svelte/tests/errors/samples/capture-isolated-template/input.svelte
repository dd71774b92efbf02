<script>
	let count = $state(0);
</script>

<svelte:template name="Cell">{count}</svelte:template>
<svelte:template name="Row" isolated><Cell /></svelte:template>
