<svelte:template name="Row" export generics="Item extends { id: number }">
	{let { item, votes }: { item: Item; votes: import('svelte/store').Writable<number> } = $props()}
	<li><button onclick={() => $votes++}>{(item as Item).id}: {$votes}</button></li>
</svelte:template>
