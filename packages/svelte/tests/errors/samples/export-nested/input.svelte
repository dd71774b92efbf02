<script module>
	export { Row };
</script>

<div><svelte:template name="Row">text</svelte:template></div>
