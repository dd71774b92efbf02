<svelte:template name="Row"><p {...$$restProps}></p></svelte:template>
