<script>
	import { onDestroy, onMount } from 'svelte';

	let shown = $state(true);

	function track(name) {
		onMount(() => console.log('mount', name));
		onDestroy(() => console.log('destroy', name));
	}

	track('host');
</script>

<svelte:template name="Outer">
	{const _ = track('outer')}
	<Inner />
</svelte:template>

<svelte:template name="Inner">
	{const _ = track('inner')}
	<p>inner</p>
</svelte:template>

<button onclick={() => (shown = !shown)}>toggle</button>
{#if shown}<Outer />{/if}
