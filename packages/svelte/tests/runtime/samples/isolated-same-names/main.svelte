<script>
	const root = 'host';
	let picked = $state(['a']);
</script>

<svelte:template name="First" isolated>
	<script>
		let picked = $state([]);
	</script>

	{#snippet line()}<i>first</i>{/snippet}
	{@render line()}
	<input type="checkbox" id="first" value="x" bind:group={picked} />
	<p>{picked}</p>
</svelte:template>

<svelte:template name="Second" isolated>
	{#snippet line()}<i>second</i>{/snippet}
	{@render line()}
	<button ondblclick={() => console.log('twice')}>go</button>
</svelte:template>

{#snippet line()}<i>{root}</i>{/snippet}

<First /><Second />{@render line()}
<input type="checkbox" value="a" bind:group={picked} />
<p>{picked}</p>
