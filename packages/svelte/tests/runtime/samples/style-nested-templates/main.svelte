<svelte:template name="Outer">
	<svelte:template name="Inner">
		<p id="inner">inner</p>

		<style>
			p {
				order: 2;
				z-index: 2;
			}
		</style>
	</svelte:template>

	<p id="outer">outer</p>
	<Inner />
	<Used />

	<style>
		p {
			order: 1;
			opacity: 0.5;
		}
	</style>
</svelte:template>

<svelte:template name="Used"><p id="used">used</p></svelte:template>

<Outer />
