<svelte:template name="Card">
	{let { title, children, Icon } = $props()}
	<h1><Icon />{@render title()}</h1>
	{@render children()}
</svelte:template>

<Card>
	{#snippet title()}Title{/snippet}
	<svelte:template name="Icon"><i>*</i></svelte:template>
	<p>body</p>
</Card>
