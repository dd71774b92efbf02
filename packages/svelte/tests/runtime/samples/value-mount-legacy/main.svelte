<script>
	import { mount } from 'svelte';

	export let items = [{ n: 1 }];

	export function open(target) {
		return mount(List, { target });
	}
</script>

<svelte:template name="List">
	{#each items as item (item)}<p>{item.n}</p>{/each}
</svelte:template>

<button on:click={() => (items[0].n += 1)}>add</button>
<aside></aside>
