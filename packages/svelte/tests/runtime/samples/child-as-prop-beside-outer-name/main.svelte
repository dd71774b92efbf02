<svelte:template name="Row"><i>outer</i></svelte:template>
<svelte:template name="List" let:Row let:Other><Row /><Other /></svelte:template>

<List Other={Row}>
	<svelte:template name="Row"><b>inner</b></svelte:template>
</List>
