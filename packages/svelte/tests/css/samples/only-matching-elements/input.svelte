<svelte:template name="Row">
	<b>host</b><i>own</i><u>neither</u>

	<style>
		i { color: blue; }
	</style>
</svelte:template>

<Row />

<style>
	b { color: red; }
</style>
