<script>
	import { getContext } from 'svelte';
	import { live, store, track } from './probes.js';

	let { count, shown } = $props();

	export { Widget };
</script>

<svelte:template name="Label" let:text><b {@attach track}>{text} {count}</b></svelte:template>

<svelte:template name="Widget">
	{let { step = 1 } = $props()}
	{const total = $derived((live.runs++, count + step))}
	<svelte:window onresize={() => live.events++} />
	<svelte:document onvisibilitychange={() => live.events++} />
	<p use:track title={getContext('key')}>{total} {$store} <Label text="count" /></p>
</svelte:template>

{#if shown}<Widget />{/if}
