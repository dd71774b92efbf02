<script>
	function add(tally) {
		tally.count += 1;
	}
</script>

<svelte:template name="Tally" let:tally>
	<button onclick={() => add(tally)}>{tally.count}</button>
	<b>{tally.count}</b>
</svelte:template>

<Tally tally={$state.deep({ count: 0 })} />
<Tally tally={$state.deep({ count: 5 })} />
