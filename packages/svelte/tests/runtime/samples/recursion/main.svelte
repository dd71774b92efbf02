<script>
	import { writable } from 'svelte/store';

	const tree = writable({ name: 'root', children: [{ name: 'leaf', children: [] }] });

	function grow() {
		$tree = { name: 'top', children: [$tree] };
	}
</script>

<svelte:template name="Branch" let:node>
	<div>
		{node.name}
		{#each node.children as child (child.name)}<Branch node={child} />{/each}
	</div>
</svelte:template>

<button onclick={grow}>grow</button>
<Branch node={$tree} />
