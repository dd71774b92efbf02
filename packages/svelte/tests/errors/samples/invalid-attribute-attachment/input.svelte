<svelte:template name="Row" {@attach focus}>text</svelte:template>
