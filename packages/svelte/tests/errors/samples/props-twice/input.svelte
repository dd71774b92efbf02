<svelte:template name="Row">
	{let { a } = $props()}
	{let { b } = $props()}
</svelte:template>
