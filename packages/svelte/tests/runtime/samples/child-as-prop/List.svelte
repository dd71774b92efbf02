<script>
	let { items, Row, footer: Footer, 'side-note': SideNote, children = undefined } = $props();
</script>

<ul>
	{#each items as item (item)}<Row {item} />{/each}
</ul>
<Footer total={items.length} />
<SideNote />
{#if children}has children{/if}
