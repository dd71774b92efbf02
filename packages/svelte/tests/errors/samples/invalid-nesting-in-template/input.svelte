<svelte:template name="Row">
	<table><div></div></table>
</svelte:template>
