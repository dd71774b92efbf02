<svelte:template name="Pair">
	{let { first = second, second = 'b' } = $props()}
	{first}{second}
</svelte:template>

<Pair />
