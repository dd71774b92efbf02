<script>
	const columns = $state([{ key: 'a' }, { key: 'b' }]);
</script>

{#each columns as column (column.key)}
	<column.cell />
	<svelte:template bind:this={column.cell}><b>{column.key}</b></svelte:template>
{/each}
<button onclick={() => columns.push({ key: 'c' })}>add</button>
