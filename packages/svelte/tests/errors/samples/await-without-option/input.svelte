<svelte:template name="Row">{await 1}</svelte:template>
