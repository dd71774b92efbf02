<svelte:template name="Row"><li animate:flip></li></svelte:template>
{#each rows as row (row)}<svelte:component this={row.kind} />{/each}
