<svelte:boundary>
	{@const text = await 'ready'}
	<svelte:template name="Content"><p>{text}</p></svelte:template>
	<svelte:template name="Spinner"><i>waiting</i></svelte:template>

	<Content />

	{#snippet pending()}<Spinner />{/snippet}
</svelte:boundary>
