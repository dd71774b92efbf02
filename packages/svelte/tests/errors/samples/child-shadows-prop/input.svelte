<List Row={null}>
	<svelte:template name="Row">text</svelte:template>
</List>
