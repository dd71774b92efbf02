<script module>
	export { Row };
</script>

<script>let { page } = $props();</script>

<svelte:template name="Row">{$page}</svelte:template>
