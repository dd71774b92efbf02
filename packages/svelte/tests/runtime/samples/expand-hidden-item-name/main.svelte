<script>
	let rows = [{ done: false }];
	let langs = [{ id: 'en' }];
</script>

<svelte:template name="Per" let:xs>
	{#each xs as { id }}<label>{id}<slot /></label>{/each}
</svelte:template>

{#each rows as { done }}
	<Per xs={langs}><input type="checkbox" bind:checked={done} /></Per>
{/each}

<p>{JSON.stringify([rows, langs])}</p>
