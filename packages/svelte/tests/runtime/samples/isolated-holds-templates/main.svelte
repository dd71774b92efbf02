<svelte:template name="List" isolated>
	<script>
		let { items } = $props();
		let mark = $state('!');
	</script>

	<svelte:template name="Row" let:item><li>{item}{mark}</li></svelte:template>
	<svelte:template name="Frame"><ul><slot /></ul></svelte:template>
	{#snippet rows()}{#each items as item (item)}<Row {item} />{/each}{/snippet}

	<button onclick={() => (mark = '?')}>ask</button>
	<Frame>{@render rows()}</Frame>

	<style>
		li {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Frame"><div><slot /></div></svelte:template>

<Frame><List items={['a']} /></Frame>
