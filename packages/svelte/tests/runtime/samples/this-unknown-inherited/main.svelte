<script>
	let { name } = $props();
</script>

<svelte:template name="known">known</svelte:template>

{#key name}
	<svelte:boundary>
		<svelte:component this={name} />

		{#snippet failed(error)}<p>{error}</p>{/snippet}
	</svelte:boundary>
{/key}

<div>
	<svelte:template name="elsewhere">elsewhere</svelte:template>
	<svelte:component this="elsewhere" />
</div>
