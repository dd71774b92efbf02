<script>
	let count = $state(0);

	export const View = Counter;
</script>

<svelte:template name="Counter"><button onclick={() => count++}>{count}</button></svelte:template>

<p>{count}</p>
