<svelte:template name="Spinner">
	<p>spin</p>

	<style>
		p { animation: spin 1s, shared 1s; }
		@keyframes spin { to { rotate: 1turn; } }
		@keyframes -global-shared { to { opacity: 0; } }
	</style>
</svelte:template>

<Spinner />
<b>host</b>

<style>
	b { animation-name: spin; }
	@keyframes spin { to { rotate: 2turn; } }
</style>
