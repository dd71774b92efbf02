<svelte:template name="Row" isolated generics="T"></svelte:template>
