<script>
	let { store } = $props();
</script>

<svelte:template name="Field" let:label><label>{label}<input bind:value={$store.name} /></label></svelte:template>

<Field label="name" />
<p>{$store.name}</p>
