<script>
	import { items, slide } from './moves.js';

	const mark = ['!'];
</script>

<svelte:template name="by-name"><i animate:slide><slot /></i></svelte:template>
<svelte:template name="Captured" let:item><b animate:slide>{item}{mark[0]}</b></svelte:template>
<svelte:template name="Styled" let:item><u animate:slide>{item}-</u></svelte:template>

<svelte:template name="Dynamic" let:item let:tag>
	<svelte:element this={tag} animate:slide>{item}?</svelte:element>
</svelte:template>

<button onclick={() => ($items = ['b', 'a'])}>reverse</button>
{#each $items as item (item)}<svelte:component this="by-name">{item}</svelte:component>{/each}
{#each $items as item (item)}<Captured {item} />{/each}
{#each $items as item (item)}<Styled {item} --size="1" />{/each}
{#each $items as item (item)}<Dynamic {item} tag="s" />{/each}
