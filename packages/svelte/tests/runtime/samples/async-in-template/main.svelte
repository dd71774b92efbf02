<script>
	let id = $state(1);

	const load = async (id) => `item ${id}`;
</script>

<svelte:template name="Item" let:id>
	{@const upper = (await load(id)).toUpperCase()}
	<p title={await load(id)}>{upper}</p>
</svelte:template>

<svelte:template name="Total">
	{const total = $derived(await load(id * 10))}
	<b>{total}</b>
</svelte:template>

<button onclick={() => id++}>next</button>
<Item {id} />
<Total />
