<script module>
	export { row };
</script>

<svelte:template name="row">text</svelte:template>
