<script>
	let view = $state('Counter');
</script>

<svelte:template name="Counter">
	{let count = $state(0)}
	<button id="count" onclick={() => count++}>{count}</button>
</svelte:template>

<svelte:component this={view} />
<button id="swap" onclick={() => (view = Counter)}>swap</button>
