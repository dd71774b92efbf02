<script>
	let { name } = $props();
</script>

<svelte:boundary>
	{@const label = name}
	<svelte:template name="Label">{label}</svelte:template>
	<svelte:template name="Framed"><b><Label /></b></svelte:template>
	{#snippet failed()}<Framed />{/snippet}
</svelte:boundary>
