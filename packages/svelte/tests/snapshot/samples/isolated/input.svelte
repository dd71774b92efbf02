<svelte:template name="Counter" isolated>
	<script>
		export let count = 0;
	</script>

	<button on:click={() => count++}>{count}</button>
</svelte:template>

<Counter />
