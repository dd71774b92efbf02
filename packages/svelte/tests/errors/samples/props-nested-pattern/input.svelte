<svelte:template name="Row">
	{let { a: { b } } = $props()}
</svelte:template>
