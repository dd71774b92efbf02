<script>
	let { fallback, size } = $props();

	function lazy() {
		console.log('default');
		return 'lazy';
	}
</script>

<svelte:template name="Box">
	{let { size = fallback, label = lazy(), items = [] } = $props()}
	<p>{size} {label} {items.length}</p>
</svelte:template>

<Box {size} label="given" />
<Box size={null} />
