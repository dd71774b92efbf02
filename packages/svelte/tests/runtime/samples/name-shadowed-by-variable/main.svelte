<svelte:template name="Cell"><b>template</b></svelte:template>

<svelte:template name="Other"><i>other</i></svelte:template>

{#each [Other] as Cell (Cell)}
	<Cell />
	<svelte:component this="Cell" />
{/each}
