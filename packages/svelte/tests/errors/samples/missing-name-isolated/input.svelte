<svelte:template isolated><p>text</p></svelte:template>
