<svelte:template name="First">
	<div><slot /><p id="first">first</p></div>

	<style>
		div p {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Second">
	<div><slot /></div>
	<p id="second">second</p>
	<div><p>own</p></div>

	<style>
		div p {
			order: 1;
		}
	</style>
</svelte:template>

<First><Second /></First>
