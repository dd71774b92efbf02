<script>
	const row = 'variable';
</script>

{#snippet cell()}<i>{row}</i>{/snippet}

<svelte:template name="List" isolated>
	<script>
		let { label } = $props();
		const parts = () => [row, cell];
	</script>

	{#snippet row()}<b>own</b>{/snippet}
	{#snippet cell()}<b>{label}</b>{/snippet}
	{#each parts() as part}{@render part()}{/each}
</svelte:template>

<List label="prop" />
{@render cell()}
