<svelte:template name="Row" isolated><li animate:flip></li></svelte:template>
{#each rows as row (row)}<Row />{/each}
