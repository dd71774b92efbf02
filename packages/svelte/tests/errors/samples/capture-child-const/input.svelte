<List>
	{@const unit = 'px'}
	<svelte:template name="Row">{unit}</svelte:template>
</List>
