<svelte:template name="Row" let:value><input bind:value /></svelte:template>
