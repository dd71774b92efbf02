<svelte:template name="Item">
	{let { id, mark = '!' } = $props()}
	{const name = $derived(await `item ${id}`)}
	{const uid = $props.id()}
	<p>{name}{mark} {typeof uid}</p>
</svelte:template>

<Item id={1} />
