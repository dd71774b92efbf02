<script>
	let count = 0;
	let { step } = $props();
</script>

<svelte:template name="Counter"><button onclick={() => (count += step)}>{count}</button></svelte:template>

<Counter />
