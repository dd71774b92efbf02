<script>
	let { text } = $props();
</script>

<svelte:template name="strict" action let:text>
	<target title={text.trim()} />
</svelte:template>

<svelte:boundary>
	<p {@attach strict(() => ({ text }))}>fine</p>
	{#snippet failed()}<p>failed</p>{/snippet}
</svelte:boundary>
