<svelte:template name="Row" let:item>{item.}</svelte:template>
<svelte:component this="Ro" />
