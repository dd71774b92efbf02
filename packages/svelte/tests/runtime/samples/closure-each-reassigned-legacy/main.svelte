<script>
	export let names = ['a', 'b'];
</script>

{#each names as name}
	<svelte:template name="Editor" let:index><input class="field" title={index} bind:value={name} /></svelte:template>
	{#each [1] as index (index)}<Editor {index} />{/each}
{/each}

<p>{names.join()}</p>
