<script>
	let { name = 'list' } = $props();
</script>

<svelte:boundary>
	{#snippet title()}{name}{/snippet}
	<svelte:template name="Title"><b>{@render title()}</b></svelte:template>
	{#snippet heading()}<h1><Title /></h1>{/snippet}

	{@render heading()}

	{#snippet pending()}<Title />{/snippet}
</svelte:boundary>
