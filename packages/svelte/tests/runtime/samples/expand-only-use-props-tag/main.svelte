<script>
	let first = $state('a');
	let second = $state('b');
</script>

<svelte:template name="Pair">
	{let { first: second, second: first } = $props()}
	<p>{second}{first}</p>
</svelte:template>

<Pair {first} second={second + first} />
<button onclick={() => (first = 'c')}>change</button>
