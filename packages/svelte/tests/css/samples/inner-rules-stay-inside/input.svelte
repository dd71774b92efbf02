<svelte:template name="Item">
	<li>item</li>

	<style>
		li { color: red; }
		ul > li { color: green; }
		:global(ul) > li { color: blue; }
	</style>
</svelte:template>

<ul><Item /></ul>
