<List let:user>
	<svelte:template name="Row">{user}</svelte:template>
</List>
