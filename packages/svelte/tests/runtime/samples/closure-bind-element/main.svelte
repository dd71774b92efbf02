<script>
	let field = $state();
</script>

<svelte:template name="Field"><input bind:this={field} /></svelte:template>

<Field />
<p>{field?.localName}</p>
