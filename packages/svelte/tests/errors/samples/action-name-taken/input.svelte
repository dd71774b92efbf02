<script>
	let press;
</script>
<svelte:template name="press" action>
	<target />
</svelte:template>
