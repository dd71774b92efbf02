<Table>
	<svelte:template name="Row"><li animate:flip></li></svelte:template>
</Table>
