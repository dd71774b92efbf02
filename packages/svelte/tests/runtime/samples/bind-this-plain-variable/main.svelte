<script>
	let Cell;
</script>

<Cell text="before" />
<svelte:template bind:this={Cell} let:text><b>{text}</b></svelte:template>
