<svelte:template name="row">text</svelte:template>

<svelte:component this="row">
