<script>
	import List from './List.svelte';

	let mark = $state('!');
</script>

<button onclick={() => (mark = '?')}>ask</button>

<List items={['a', 'b']}>
	<svelte:template name="Row" let:item><li>{item}{mark}</li></svelte:template>
	<svelte:template name="footer" let:total><p>{total} items</p></svelte:template>
	<svelte:template name="side-note"><aside>note</aside></svelte:template>
</List>
