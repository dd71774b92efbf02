<svelte:template name="cell">text</svelte:template>

<svelte:template name="row">
	<svelte:component this="cell">
</svelte:template>
