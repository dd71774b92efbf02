<script>
	let { unit } = $props();
</script>

<svelte:template name="Size" let:size={{ width: width = 1, height: height = width, [unit]: scale }} let:list={[first = 'none', ...others]}>
	<p>{width} {height} {scale} {first} {others.length}</p>
</svelte:template>

<Size size={{ width: 2, cm: 5 }} list={[]} />
<Size size={{}} list={new Set('abc')} />
