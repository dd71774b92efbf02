<script>
	import Parent from './Parent.svelte';

	export let user = { name: 'Ada' };

	const list = [{ n: 1 }];
	let items = list;
</script>

<svelte:template name="Editor">
	{@const same = user}
	<button on:click={() => ((user.name = 'Bo'), (items[0].n += 1))}>{same.name}</button>
	{#each items as item (item)}<p>{item.n}</p>{/each}
</svelte:template>

<Parent View={Editor} />
