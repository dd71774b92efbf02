<script>
	let { own, busy } = $props();
</script>

<svelte:template name="mark" action let:busy>
	<target disabled={busy} title={busy ? "same" : null} />
</svelte:template>

<button disabled={own} title={own ? "same" : "own"} {@attach mark(() => ({ busy }))}>text</button>
