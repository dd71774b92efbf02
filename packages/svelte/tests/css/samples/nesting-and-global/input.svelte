<svelte:template name="Prose">
	<article><h1>title</h1></article>

	<style>
		article {
			&:hover { color: red; }
			h1 { color: green; }
			:global(em) { color: blue; }
			.missing { color: gray; }
		}
		@media print {
			h1 { color: black; }
		}
	</style>
</svelte:template>

<Prose />
