<script>
	export let label = 'count';

	const totals = { clicks: 0 };
	let hidden = 0;
</script>

<svelte:template name="Counter" let:step={by}>
	<button on:click={() => ((hidden += by), (totals.clicks += 1))}>{label} {hidden}</button>
</svelte:template>

{#each [Counter, 'Counter'] as view, i (i)}<svelte:component this={view} step={i + 1} />{/each}
<p>{totals.clicks}</p>
