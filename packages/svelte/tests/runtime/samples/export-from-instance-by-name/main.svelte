<script>
	let count = $state(1);

	export { Total };
</script>

<svelte:template name="Total"><b>{count}</b></svelte:template>

<button onclick={() => count++}>add</button>
<Total />
