<script>
	const title = 'host';
	let kind = $state('a');
	const passed = { title: 'caller', kind: 'spread' };
</script>

<svelte:template name="Rest">
	{const { id, ...rest } = $props()}
	<button {id} onclick={() => (kind = 'b')}>{title} {kind} {JSON.stringify(rest)}</button>
</svelte:template>

<svelte:template name="Whole">
	{const all = $props()}
	<p>{title} {Object.keys(all)}</p>
</svelte:template>

<Rest id="rest" {...passed} />
<Whole one two />
