<svelte:template name="Note">
	<p>note</p>

	<style>
		p {
			order: 1;
		}
	</style>
</svelte:template>

<Note />
