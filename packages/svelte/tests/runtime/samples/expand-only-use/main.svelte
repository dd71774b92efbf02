<script>
	let { color, active, items, point, api } = $props();
</script>

<svelte:template name="Short" let:color let:active>
	<p class="short" style:color class:active title={JSON.stringify({ color })}>{color}</p>
</svelte:template>

<svelte:template name="List" let:rows let:suffix>
	{@const color = `${rows.length}${suffix}`}
	{#each rows as { id, active = 'no' }, items (id)}
		{@const { length: point } = id}
		<p class="row">{items} {id} {active} {point} {color}</p>
	{/each}
</svelte:template>

<svelte:template name="Point" let:at={{ x, y: color }}>
	<p class="point">{x} {color}</p>
</svelte:template>

<svelte:template name="Run" let:run let:unread>
	<button onclick={() => [run(), run?.(), run``]}>run</button>
</svelte:template>

<Short color={color.trim()} active={!active} />
<List rows={items} suffix={color} />
<Point at={point} />
<Run run={api.run} unread={api} />
