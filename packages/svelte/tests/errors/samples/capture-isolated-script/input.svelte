<script>
	function format() {}
</script>

<svelte:template name="Row" isolated>
	<script>
		const text = format();
	</script>

	{text}
</svelte:template>
