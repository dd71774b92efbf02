<svelte:template name="Ticker" let:effect>
	{$effect(() => console.log(effect))}
	<p>{effect}</p>
</svelte:template>

<Ticker effect="fade" />
