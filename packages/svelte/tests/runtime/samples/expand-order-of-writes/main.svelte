<script>
	let { limit } = $props();
</script>

<svelte:template name="Range" let:max let:value>
	<input type="range" {max} {value} />
</svelte:template>

<Range max={limit.max} value={250} />
