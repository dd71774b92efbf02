<svelte:template name="Row">
	<div><svelte:window /></div>
</svelte:template>
