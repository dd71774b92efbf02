<script>
	let instance = $state();
</script>

<svelte:template name="Cell"><i>cell</i></svelte:template>

<Cell bind:this={instance} />
<button onclick={() => console.log(typeof instance)}>ask</button>
