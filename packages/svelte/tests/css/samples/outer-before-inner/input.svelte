<svelte:template name="Outer">
	<svelte:template name="Inner">
		<p>inner</p>

		<style>
			p { color: blue; }
		</style>
	</svelte:template>

	<p>outer</p>
	<Inner />

	<style>
		p { color: green; }
	</style>
</svelte:template>

<Outer />
<p>host</p>

<style>
	p { color: red; }
</style>
