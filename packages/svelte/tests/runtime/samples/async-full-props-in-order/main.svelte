<svelte:template name="Box">
	{const base = await Promise.resolve(4)}
	{let { size = base, label } = $props()}
	<p>{label} {size}</p>
</svelte:template>

<svelte:template name="Plain">
	{const base = await Promise.resolve(1)}
	{let { size } = $props()}
	{const id = $props.id()}
	{const sum = $derived(base + size)}
	<p>{sum} {typeof id}</p>
</svelte:template>

<Box label="a" />
<Box label="b" size={6} />
<Plain size={2} />
