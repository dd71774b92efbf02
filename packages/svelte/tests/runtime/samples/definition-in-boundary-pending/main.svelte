<script>
	let { name = 'list' } = $props();
</script>

<svelte:boundary>
	{@const label = name.toUpperCase()}
	<svelte:template name="Label" let:status>
		<p>{label} {status}</p>
	</svelte:template>

	<Label status="ready" />

	{#snippet pending()}<Label status="loading" />{/snippet}
</svelte:boundary>
