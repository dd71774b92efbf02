<svelte:template name="Row" export><li animate:flip></li></svelte:template>
