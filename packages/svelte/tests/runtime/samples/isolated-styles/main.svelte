<svelte:template name="Alone" isolated>
	<p id="alone">alone</p>

	<style>
		p {
			order: 2;
		}
	</style>
</svelte:template>

<svelte:template name="Bare" isolated><p id="bare">bare</p></svelte:template>

<Alone />
<Bare />
<p id="host">host</p>

<style>
	p {
		opacity: 0.5;
	}
</style>
