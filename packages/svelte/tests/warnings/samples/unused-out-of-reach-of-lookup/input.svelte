<script>
	let { name } = $props();
</script>

<svelte:template name="near">near</svelte:template>
<div><svelte:template name="far">far</svelte:template></div>

<svelte:component this={name} />
