<svelte:template name="Row" on:click>text</svelte:template>
