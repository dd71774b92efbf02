<svelte:template name="Row" let:item>
	{let { other } = $props()}
	{item}{other}
</svelte:template>
