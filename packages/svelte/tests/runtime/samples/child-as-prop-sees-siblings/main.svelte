<script>
	import Tree from './Tree.svelte';
</script>

<Tree>
	<svelte:template name="Node" let:depth><Leaf />{#if depth}<Node depth={depth - 1} />{/if}</svelte:template>
	<svelte:template name="Leaf"><i>leaf</i></svelte:template>
	{#snippet footer()}<svelte:component this="Leaf" />{/snippet}
</Tree>

<Tree>
	<svelte:template name="Node"><b>other</b></svelte:template>
</Tree>
