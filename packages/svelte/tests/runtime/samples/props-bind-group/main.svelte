<script>
	let rows = $state([{ id: 'x', picked: [] }, { id: 'y', picked: [] }]);
</script>

<svelte:template name="Row">
	{let { id, picked = $bindable() } = $props()}
	<input type="checkbox" id="{id}-a" value="a" bind:group={picked} />
	<input type="checkbox" id="{id}-b" value="b" bind:group={picked} />
</svelte:template>

{#each rows as row (row.id)}
	<Row id={row.id} bind:picked={row.picked} />
	<p>{row.picked.join()}</p>
{/each}
