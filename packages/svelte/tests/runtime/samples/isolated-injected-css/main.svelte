<svelte:template name="Alone" isolated>
	<svelte:options css="injected" />
	<p>alone</p>

	<style>
		p {
			order: 1;
		}
	</style>
</svelte:template>

<Alone />
