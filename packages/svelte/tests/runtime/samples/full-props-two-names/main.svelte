<script>
	let count = $state(1);
</script>

<svelte:template name="Both">
	{let { value, value: again } = $props()}
	<p>{value} {again}</p>
</svelte:template>

<Both value={count} />
<button onclick={() => count++}>more</button>
