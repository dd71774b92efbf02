<script>
	import Source from './Source.svelte';

	let source = $state();
</script>

<Source bind:this={source} />
{#if source}<source.View />{/if}
