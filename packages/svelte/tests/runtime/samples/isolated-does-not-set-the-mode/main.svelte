<script>
	let count = 0;
</script>

<svelte:template name="New" isolated>
	<script>
		let text = $state('runes');
	</script>

	{text}
</svelte:template>

<button on:click={() => count++}>{count} <New /></button>
