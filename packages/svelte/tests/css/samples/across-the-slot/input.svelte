<svelte:template name="Section"><section><h1>title</h1><slot /></section></svelte:template>

<main><Section><p>text</p></Section></main>

<style>
	main > section > p { color: red; }
	h1 + p { color: blue; }
</style>
