{let { a } = $props()}
<svelte:template name="Row">text</svelte:template>
