<svelte:template name="Row">
	<svelte:options runes />
</svelte:template>
