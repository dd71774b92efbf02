<svelte:template name="row">text</svelte:template>

<a href="#top">
	<svelte:component this="row">
</a>
