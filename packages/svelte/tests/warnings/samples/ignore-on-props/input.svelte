<svelte:template name="Box">
	{let open = $state(false)}
	<button onclick={() => (open = !open)}>{shown}</button>
	<!-- svelte-ignore state_referenced_locally -->
	{let { shown = open } = $props()}
	{const first = open}
</svelte:template>

<Box />
