<script>
	let Alias = $state();
</script>

<svelte:template name="cell" bind:this={Alias} let:text><b>{text}</b></svelte:template>

<Alias text="value" />
<svelte:component this="cell" text="name" />
