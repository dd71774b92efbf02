<svelte:template name="Card">
	<div class="card"><slot /></div>

	<style>
		.card,
		.passed,
		.host {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Alone" isolated><b>alone</b></svelte:template>

<main class="host"><Card><p class="passed">text</p></Card><Alone /></main>

<style>
	main > .card,
	b,
	.missing {
		order: 1;
	}
</style>
