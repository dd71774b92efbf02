<svelte:template name="Row">
	{$effect.pre()}
</svelte:template>
