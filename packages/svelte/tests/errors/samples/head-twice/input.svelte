<svelte:template name="Row">
	<svelte:head></svelte:head>
	<svelte:head></svelte:head>
</svelte:template>
