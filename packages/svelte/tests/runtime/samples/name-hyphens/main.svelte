<svelte:template name="table-row">hyphen</svelte:template>

<svelte:template name="table_row">underscore</svelte:template>

<svelte:template name="Table-Row">capital</svelte:template>

{#each ['table-row', 'table_row', 'Table-Row'] as name (name)}
	<p><svelte:component this={name} /></p>
{/each}

<p><svelte:component this="table-row" /> <svelte:component this="table_row" /></p>
