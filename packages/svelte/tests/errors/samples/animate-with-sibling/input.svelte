<svelte:template name="Row"><li animate:flip></li></svelte:template>
{#each rows as row (row)}<Row /><hr />{/each}
