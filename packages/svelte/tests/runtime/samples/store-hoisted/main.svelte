<script module>
	import { writable } from 'svelte/store';

	const unit = writable('m');
</script>

<script>
	import { count, shown } from './stores.js';

	const local = writable('!');
</script>

<svelte:template name="Hoisted">
	<svelte:template name="Unit">{$unit}</svelte:template>
	<button onclick={() => ($count++, ($unit = 'km'))}>{$count}<Unit /></button>
</svelte:template>

<svelte:template name="Captured"><i>{$count}{$local}</i></svelte:template>

<p>{$count}</p>
{#if $shown}<Hoisted /><Captured />{/if}
