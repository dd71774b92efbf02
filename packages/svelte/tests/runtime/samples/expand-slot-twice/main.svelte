<svelte:template name="Twice"><slot /><slot /></svelte:template>

<Twice>
	{let count = $state(0)}
	<button onclick={() => count++}>{count}</button>
</Twice>
