<svelte:template name="Row" isolated let:item>{item}</svelte:template>
