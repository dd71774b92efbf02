<script>
	import { writable } from 'svelte/store';
	import { first } from './stores.js';

	const value = writable('host');
	let other = $state.raw(first);
</script>

<svelte:template name="Own" let:value>
	<button onclick={() => (other = writable('second'))}>{$value} {$other}</button>
</svelte:template>

<svelte:template name="Rune" let:state>
	{let count = $state(1)}
	<i onclick={() => count++} role="presentation">{state} {count}</i>
</svelte:template>

<Own value={writable('own')} />
<Rune state="open" />
<p>{$value}</p>
