<script>
	import { writable } from 'svelte/store';

	const items = writable(['a']);
</script>

<svelte:template name="List" let:items>
	{#each items as item, index (item)}<slot {item} {index} />{/each}
	<slot name="total" count={items.length} />
</svelte:template>

<button onclick={() => ($items = ['b', ...$items])}>add</button>

<List items={$items} let:item let:index={position}>
	<p>{position}{item}</p>
	<b slot="total" let:count>{count}</b>
</List>
