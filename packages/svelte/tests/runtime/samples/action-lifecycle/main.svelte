<script>
	import { setContext } from 'svelte';
	let { show, a, b } = $props();
	setContext('theme', 'dark');
</script>

<svelte:template name="track" action isolated>
	<script>
		import { getContext, onDestroy, onMount, setContext } from 'svelte';

		let { a, b } = $props();
		let node;
		const theme = getContext('theme');
		setContext('theme', 'mine');

		onMount(() => console.log(`mount ${node.localName} ${theme}`));
		onDestroy(() => console.log(`destroy ${a}`));
		$effect(() => console.log(`a ${a}`));
	</script>

	<target bind:this={node} title={b} />
</svelte:template>

{#if show}
	<b {@attach track(() => ({ a, b }))}></b>
	<i {@attach track({ a: 0 })}></i>
{/if}
