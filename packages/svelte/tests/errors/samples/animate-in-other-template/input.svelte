<svelte:template name="Row"><li animate:flip></li></svelte:template>
<svelte:template name="Wrap"><Row /></svelte:template>
{#each rows as row (row)}<Wrap />{/each}
