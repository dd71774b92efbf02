<svelte:template name>text</svelte:template>
