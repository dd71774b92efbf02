<svelte:template name="Spinner">
	<p>spin</p>

	<style>
		p { animation: spin 1s; }
	</style>
</svelte:template>

<Spinner />
<b>host</b>

<style>
	b { color: red; }
	@keyframes spin { to { rotate: 1turn; } }
</style>
