<script>
	let { data } = $props();
</script>

<svelte:template name="Name" let:data><b>{data.user.name}</b></svelte:template>

<svelte:boundary>
	<Name {data} />
	<p {...data.style.attributes}></p>

	{#snippet failed(error)}
		<i>{error.message.includes('name') ? 'first' : 'second'}</i>
	{/snippet}
</svelte:boundary>
