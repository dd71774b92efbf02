<svelte:template name="Row">
	<script>
		let count = 0;
	</script>
</svelte:template>
