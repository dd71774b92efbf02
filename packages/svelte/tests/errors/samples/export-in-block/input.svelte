{#if open}<svelte:template name="Row" export></svelte:template>{/if}
