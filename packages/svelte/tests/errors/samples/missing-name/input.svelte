<svelte:template let:item><p>{item}</p></svelte:template>
