<svelte:template name="Stats" let:values>
	{const { low, high } = $derived.by(() => ({ low: Math.min(...values), high: Math.max(...values) }))}
	{let raw = $state.raw([])}
	<button onclick={() => (raw = [...raw, low])}>{low}-{high} {raw.length}</button>
</svelte:template>

<Stats values={[2, 1, 3]} />
