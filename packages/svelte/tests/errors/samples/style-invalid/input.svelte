<svelte:template name="Row">
	<p>text</p>

	<style>
		p :global(b) i {
			order: 1;
		}
	</style>
</svelte:template>
