<svelte:template name="Counter">
	{let { start } = $props()}
	{let count = $state(start)}
	<button onclick={() => count++}>{count}</button>
</svelte:template>

<Counter start={1} />
