<script>
	let { answer } = $props();
</script>

<svelte:template name="Answer"><p>{await answer}</p></svelte:template>

<svelte:boundary>
	<Answer />
	{#snippet pending()}<i>waiting</i>{/snippet}
</svelte:boundary>
