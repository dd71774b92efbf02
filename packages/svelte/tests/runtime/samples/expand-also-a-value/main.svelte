<svelte:template name="Cell" let:text><b>{text}</b></svelte:template>

<p><Cell text="tag" /></p>
{#each [Cell, 'Cell'] as view (view)}<svelte:component this={view} text="dynamic" />{/each}
