<script module>
	export { Row };
</script>

<script>
	let count = $state(0);
</script>

<svelte:template name="Row">{count}</svelte:template>
