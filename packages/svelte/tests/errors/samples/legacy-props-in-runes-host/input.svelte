<script>
	let count = $state(0);
</script>

<svelte:template name="Row">{count}{$$props.item}</svelte:template>
