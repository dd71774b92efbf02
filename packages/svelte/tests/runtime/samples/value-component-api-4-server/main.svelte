<script module>
	export { Cell };
</script>

<svelte:template name="Cell" let:text><i>{text}</i></svelte:template>
