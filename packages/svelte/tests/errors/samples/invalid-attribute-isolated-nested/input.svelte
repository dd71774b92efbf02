<div>
	<svelte:template name="Row" isolated>text</svelte:template>
</div>
