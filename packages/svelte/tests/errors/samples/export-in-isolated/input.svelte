<svelte:template name="Alone" isolated>
	<svelte:template name="Row" export></svelte:template>
</svelte:template>
