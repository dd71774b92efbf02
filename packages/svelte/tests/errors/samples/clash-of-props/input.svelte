<svelte:template name="Row" let:item let:other={item}>{item}</svelte:template>
