<svelte:template name="Twice">
	{#snippet line(number)}<p>{number} <slot /></p>{/snippet}
	{@render line(1)}
	{@render line(2)}
</svelte:template>

<Twice>again</Twice>
