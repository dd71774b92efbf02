<script>
	let Cell = $state();
	let mark = $state('!');
</script>

<Cell text="before" />
<svelte:template bind:this={Cell} let:text><b>{text}{mark}</b></svelte:template>
<Cell text="after" />
<button onclick={() => (mark = '?')}>ask</button>
