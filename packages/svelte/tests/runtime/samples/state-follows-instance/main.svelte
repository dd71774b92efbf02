<script>
	let names = $state(['a', 'b']);
</script>

<svelte:template name="Draft" let:name>
	{let text = $state('')}
	<input id={name} bind:value={text} />
	<p>{name}:{text}</p>
</svelte:template>

<button id="reverse" onclick={() => names.reverse()}>reverse</button>
<button id="replace" onclick={() => (names = ['b', 'c'])}>replace</button>
{#each names as name (name)}<Draft {name} />{/each}
