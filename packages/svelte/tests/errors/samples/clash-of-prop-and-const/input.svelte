<svelte:template name="Row" let:item>
	{@const item = 1}
	{item}
</svelte:template>
