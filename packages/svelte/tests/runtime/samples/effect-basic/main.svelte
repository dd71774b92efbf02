<script>
	let { word, shown } = $props();
	let runs = $state(0);
</script>

<svelte:template name="Field" let:label>
	{let input = $state()}
	{$effect(() => {
		const text = `${label} ${word}`;
		console.log(`start ${text} ${input.isConnected}`);
		return () => console.log(`end ${text}`);
	})}
	{$effect(() => {
		if (input) runs = 1;
	})}

	<input bind:this={input} aria-label={label} />
</svelte:template>

{#if shown}<Field label="a" /><Field label="b" />{/if}
<p>{runs}</p>
