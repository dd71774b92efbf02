<script module>
	export { Row };
</script>

<script>
	let count = $state(0);
</script>

<svelte:template name="cell">{count}</svelte:template>
<svelte:template name="Row"><svelte:component this="cell" /></svelte:template>
