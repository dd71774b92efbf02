<script>
	let { name } = $props();
</script>

<svelte:template name="mark" action><target /></svelte:template>
<svelte:template name="row"><p {@attach mark}></p></svelte:template>

<svelte:component this={name} />
