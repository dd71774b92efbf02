<svelte:template name="cell-{1}">text</svelte:template>
