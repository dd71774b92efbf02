<script>
	import { slide } from './moves.js';

	let items = $state(['a', 'b']);
</script>

<svelte:template name="Row" let:item><p animate:slide>{item}</p></svelte:template>

<svelte:template name="Late" let:item>
	{const text = $derived(await item)}
	<b animate:slide={text}>!</b>
</svelte:template>

<button onclick={() => items.reverse()}>reverse</button>
{#each items as item (item)}<Row item={await item} />{/each}
{#each items as item (item)}<Late {item} />{/each}
