<script>
	let { items } = $props();
</script>

<svelte:template name="Items" let:items>
	{#each items as item}<li>{item}</li>{/each}
</svelte:template>
<svelte:template name="List"><ol><slot /></ol></svelte:template>
<svelte:template name="Raw" let:code>{@html code}</svelte:template>

<ul><Items {items} /></ul>
<List>
	{#each items as item}<li>{item}</li>{/each}
</List>
<div><Raw code={items.join()} /></div>
