<svelte:template name="Row"><dt animate:flip></dt><dd></dd></svelte:template>
{#each rows as row (row)}<Row />{/each}
