<svelte:template name="List" let:depth>
	<ul><li>{#if depth}<List depth={depth - 1} />{/if}</li></ul>

	<style>
		li > ul { color: red; }
	</style>
</svelte:template>

<List depth={1} />
