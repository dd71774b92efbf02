<svelte:template name="Card">
	<div><p>own</p><slot /></div>

	<style>
		p { color: red; }
	</style>
</svelte:template>

<Card><p>passed</p></Card>
<p>host</p>
