<script>
	let { store, fail } = $props();
</script>

<svelte:template name="Row" let:store let:fail><p>{$store}{fail?.()}</p></svelte:template>

<Row {store} {fail} />
