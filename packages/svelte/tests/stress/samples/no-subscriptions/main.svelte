<script>
	import { counted, imported } from './stores.js';

	let { store } = $props();
</script>

<svelte:template name="Row" export let:store>
	{const own = counted('own')}
	<svelte:template name="Cell" let:inner>{$inner} {$store}</svelte:template>
	<p>{$imported} {$own} <Cell inner={store} /></p>
</svelte:template>

{#if store}<Row {store} />{/if}
