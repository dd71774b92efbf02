<script>
	let count = $state(0);

	function note(name, value) {
		console.log(name);
		return value;
	}
</script>

<svelte:template name="Show" let:twice let:never let:late let:open let:clicked>
	<p title={twice}>{twice}</p>
	{#if open}<b>{late}</b>{/if}
	<button id="read" onclick={() => clicked + clicked}>read</button>
</svelte:template>

<button id="more" onclick={() => count++}>more</button>
<Show
	twice={note('twice', count)}
	never={note('never')}
	late={note('late', 1)}
	clicked={note('clicked', 1)}
	open={count > 0}
/>
