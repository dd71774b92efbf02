<svelte:template name="Row">
	<style></style>
	<style></style>
</svelte:template>
