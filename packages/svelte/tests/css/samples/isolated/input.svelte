<svelte:template name="Alone" isolated>
	<p>alone</p>

	<style>
		p { color: blue; }
	</style>
</svelte:template>

<div><Alone /><p>host</p></div>

<style>
	p { color: red; }
</style>
