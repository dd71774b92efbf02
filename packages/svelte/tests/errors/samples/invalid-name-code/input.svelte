<svelte:template name="a');alert(1);('">text</svelte:template>
