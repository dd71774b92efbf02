<svelte:options css="injected" />

<svelte:template name="First">
	<p id="first">first</p>

	<style>
		p {
			order: 2;
		}
	</style>
</svelte:template>

<svelte:template name="Second">
	<p id="second">second</p>

	<style>
		p {
			order: 3;
		}
	</style>
</svelte:template>

<First /><First /><Second />
<p id="host">host</p>

<style>
	p {
		order: 1;
	}
</style>
