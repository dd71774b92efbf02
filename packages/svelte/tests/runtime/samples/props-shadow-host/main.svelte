<script>
	let { name, greeting } = $props();
</script>

<svelte:template name="Greet" let:name><p>{greeting}, {name}</p></svelte:template>

<Greet name="{name} Lovelace" greeting="ignored" />
