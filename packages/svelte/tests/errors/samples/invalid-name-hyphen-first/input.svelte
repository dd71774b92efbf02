<svelte:template name="-row">text</svelte:template>
