<svelte:template name="badge">text</svelte:template>

<badge></badge>
