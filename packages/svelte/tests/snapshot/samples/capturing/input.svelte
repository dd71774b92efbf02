<script>
	let count = $state(0);
</script>

<svelte:template name="Counter" let:step>
	<button onclick={() => (count += step)}>{count}</button>
</svelte:template>

<Counter step={1} />
