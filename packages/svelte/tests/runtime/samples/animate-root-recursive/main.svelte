<script>
	import { slide } from './moves.js';

	let children = $state([{ name: 'a' }, { name: 'b' }]);
</script>

<svelte:template name="Node" let:node>
	<div class={node.children ? 'branch' : 'leaf'} animate:slide>
		{node.name ?? ''}{#each node.children ?? [] as child (child.name)}<Node node={child} />{/each}
	</div>
</svelte:template>

<button onclick={() => children.reverse()}>reverse</button>
{#each [{ children }] as node (0)}<Node {node} />{/each}
