<script>
	let start = $state(1);
</script>

<svelte:template name="Counter">
	{let { count } = $props()}
	<button id="inner" onclick={() => count++}>{count}</button>
</svelte:template>

<Counter count={start} />
<button id="outer" onclick={() => (start = 10)}>{start}</button>
