<script>
	let items = $state(['a', 'b']);

	const slide = () => ({ duration: 0 });
</script>

<svelte:template name="List" let:items>
	{#each items as item (item)}<p animate:slide>{item}</p>{/each}
</svelte:template>

<button onclick={() => items.reverse()}>reverse</button>
<List {items} />
