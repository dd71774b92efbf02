<svelte:template name={1}>text</svelte:template>
