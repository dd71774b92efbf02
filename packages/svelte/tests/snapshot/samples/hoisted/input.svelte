<script>
	let { name } = $props();
</script>

<svelte:template name="Greeting" let:name><p>Hello {name}</p></svelte:template>

<Greeting {name} />
<svelte:component this="Greeting" name="world" />
