<svelte:template name="figure"><figure><img alt="" /></figure></svelte:template>

<a href="#top"><svelte:component this="figure" /></a>
<nav></nav>

<style>
	a figure { color: red; }
	a:has(img) { color: green; }
	nav figure { color: blue; }
</style>
