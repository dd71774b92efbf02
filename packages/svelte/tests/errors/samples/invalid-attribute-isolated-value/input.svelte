<svelte:template name="Row" isolated={false}>text</svelte:template>
