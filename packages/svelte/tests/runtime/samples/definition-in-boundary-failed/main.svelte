<script>
	let error = $state('outer');
	let broken = $state(false);

	function check() {
		if (broken) throw new Error('broken');
		return 'fine';
	}
</script>

<svelte:boundary>
	{@const loud = error.toUpperCase()}
	{@const label = `${loud}!`}
	{const plain = $derived(error)}
	<svelte:template name="Label"><b>{label} {plain}</b></svelte:template>
	<svelte:template name="Framed">{@render framed()}</svelte:template>
	{#snippet framed()}<i><Label /></i>{/snippet}

	<p><Label /> {@render framed()} {check()}</p>

	{#snippet failed(error, reset)}
		<button id="reset" onclick={() => ((broken = false), reset())}>{error.message}</button>
		<p><Label /> <Framed /> <svelte:component this={error ? 'Label' : ''} /></p>
	{/snippet}
</svelte:boundary>

<button id="break" onclick={() => (broken = true)}>break</button>
<button id="rename" onclick={() => (error = 'new')}>rename</button>
