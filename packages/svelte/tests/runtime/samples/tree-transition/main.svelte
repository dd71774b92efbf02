<script>
	import { writable } from 'svelte/store';

	const outer = writable(false);
	const inner = writable(true);

	function note(node) {
		console.log(node.id);
		return { duration: 0 };
	}
</script>

<svelte:template name="Panel">
	<p id="local" in:note>a</p>
	<p id="global" in:note|global>b</p>
</svelte:template>

<button id="outer" onclick={() => ($outer = !$outer)}>outer</button>
<button id="inner" onclick={() => ($inner = !$inner)}>inner</button>
{#if $outer}
	<div>{#if $inner}<Panel />{/if}</div>
{/if}
