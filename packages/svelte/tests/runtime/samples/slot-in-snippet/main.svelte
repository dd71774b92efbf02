<svelte:template name="Repeat" let:line>{@render line(1)}{@render line(2)}</svelte:template>

<svelte:template name="Twice">
	<Repeat>
		{#snippet line(number)}<p>{number} <slot /></p>{/snippet}
	</Repeat>
</svelte:template>

<Twice>again</Twice>
