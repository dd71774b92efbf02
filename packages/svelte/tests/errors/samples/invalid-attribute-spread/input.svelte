<svelte:template name="Row" {...{}}>text</svelte:template>
