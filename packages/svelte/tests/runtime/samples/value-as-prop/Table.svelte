<script>
	let { columns } = $props();
</script>

{#each columns as column (column.cell)}<column.cell value={2}>net</column.cell>{/each}
