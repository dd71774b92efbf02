<script>
	let { name } = $props();
</script>

<svelte:template name="circle">circle</svelte:template>

<svelte:template name="square">square</svelte:template>

<svelte:component this={name} />
