<script>
	let { text } = $props();
</script>

<svelte:template name="late" action let:text>
	<target title={await Promise.resolve(text)} />
</svelte:template>

<p {@attach late(() => ({ text }))}>text</p>
