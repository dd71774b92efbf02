<svelte:template name="Card">
	<p id="own">own</p>
	<slot />

	<style>
		p {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Plain"><p id="sibling">sibling</p></svelte:template>

<p id="host">host</p>
<Card><p id="passed">passed</p><Plain /></Card>
