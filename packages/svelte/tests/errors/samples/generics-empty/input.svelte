<svelte:template name="Row" generics=""></svelte:template>
