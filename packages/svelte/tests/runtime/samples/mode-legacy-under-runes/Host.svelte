<script>
	let list = [1];

	function add() {
		list.push(2);
		list = list;
	}
</script>

<svelte:template name="Expanded" let:items><p>{items.sort()}</p></svelte:template>
<svelte:template name="Called" let:items><p>{items.sort()}</p></svelte:template>

<button onclick={add}>add</button>
<Expanded items={list} />
<svelte:component this={list ? 'Called' : ''} items={list} />
