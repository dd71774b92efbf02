<script>
	let { Cell = $bindable() } = $props();
</script>

<svelte:template bind:this={Cell} let:text><b>{text}</b></svelte:template>
