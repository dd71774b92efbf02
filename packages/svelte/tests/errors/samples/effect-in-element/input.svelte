<svelte:template name="Row">
	<p>{$effect(() => {})}</p>
</svelte:template>
