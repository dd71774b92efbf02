<script module>
	export const views = [Row];
</script>

<script>
	let count = $state(0);
</script>

<svelte:template name="Row">{count}</svelte:template>
