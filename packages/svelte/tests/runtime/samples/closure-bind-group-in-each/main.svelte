<script>
	let rows = $state([{ picked: [] }, { picked: [] }]);
</script>

{#each rows as row, index (row)}
	<svelte:template name="Box" let:value>
		<input type="checkbox" id="{value}{index}" {value} bind:group={row.picked} />
	</svelte:template>
	<Box value="a" /><Box value="b" />
	<p>{row.picked.join()}</p>
{/each}
