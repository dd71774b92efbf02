<svelte:template name="Row">
	{let value = $bindable()}
</svelte:template>
