<svelte:template name="Box">
	<p>{size} {half} {typeof id}</p>
	{const base = 4}
	{const id = $props.id()}
	{let { size = base } = $props()}
	{const half = $derived(size / 2)}
</svelte:template>

<svelte:template name="Ticket">
	{const queue = ['first', 'second']}
	{const mine = queue.shift()}
	{let { yours = queue.shift() } = $props()}
	<p>{mine} {yours}</p>
</svelte:template>

<svelte:template name="Early">
	{const double = $derived(size * 2)}
	{let { size = Math.abs(-3) } = $props()}
	<p>{double}</p>
</svelte:template>

<Box />
<Box size={6} />
<Ticket />
<Early />
