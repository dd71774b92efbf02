<script>
	let { size, unit } = $props();
	const fixed = undefined;
</script>

<svelte:template name="Size">
	{let { size = 1, label = unit, format = (text) => `(${text})` } = $props()}
	<p>{format(size?.toFixed(1))} {label}</p>
</svelte:template>

<div><Size /><Size size={2} label="m" /><Size size={null} /><Size size={fixed} /><Size {size} /></div>
