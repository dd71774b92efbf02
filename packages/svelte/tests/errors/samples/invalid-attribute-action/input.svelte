<svelte:template name="Row" use:focus>text</svelte:template>
