<svelte:template name="Row" isolated>
	<script>
		let = ;
	</script>
</svelte:template>
