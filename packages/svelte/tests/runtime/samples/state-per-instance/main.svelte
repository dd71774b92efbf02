<svelte:template name="Counter" let:id let:step>
	{let count = $state(0)}
	{const double = $derived(count * 2)}
	<button {id} onclick={() => (count += step)}>{count}/{double}</button>
</svelte:template>

<Counter id="a" step={1} />
<Counter id="b" step={10} />
