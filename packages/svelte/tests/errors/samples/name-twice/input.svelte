<svelte:template name="Row" name="Cell">text</svelte:template>
