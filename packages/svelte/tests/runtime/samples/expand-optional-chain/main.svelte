<script>
	let { user } = $props();
</script>

<svelte:template name="Length" let:text>{text.length}</svelte:template>

<svelte:boundary>
	<p><Length text={user?.name} /></p>
	{#snippet failed()}<p>failed</p>{/snippet}
</svelte:boundary>
