<script>
	let unit = $state('cm');
	const sizes = $state({ width: 1 });
</script>

<svelte:template name="Length" let:value>
	<button onclick={() => ((unit = 'in'), sizes.width++)}>{value}{unit}</button>
</svelte:template>

{#each ['row'] as unit (unit)}<p>{unit} <Length value={sizes.width} /></p>{/each}
<Length value={0} unit="ignored" />
