<svelte:template name="table row">text</svelte:template>
