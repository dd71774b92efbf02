<script>
	let { names } = $props();

	const load = async (list) => list.map((name) => ({ name }));
	const rows = $derived(await load(names));
	const late = $derived(await load(['late']));
</script>

<svelte:template name="Row" let:row let:total>
	<li>{row.name}/{total}<slot /></li>
</svelte:template>

<svelte:template name="Count"><b>{rows.length}</b></svelte:template>

<ul>
	{#each await load(names) as row}<Row {row} total="all" />{/each}
</ul>

<ol>
	{#each rows as row}
		<Row {row} total={rows.length}>:{rows[0].name}<Count /></Row>
		<Row {row} total={late.length} />
	{/each}
</ol>

<p>{await Promise.resolve(names.length)}<Count /></p>
