<script>
	import { derived, writable } from 'svelte/store';
	import { first } from './stores.js';

	let factor = $state(2);
</script>

<svelte:template name="Counter" let:factor>
	{const count = writable(1)}
	{const times = (n) => derived(count, (value) => value * n)}
	{const scaled = $derived(times(factor))}
	{let label = $state.raw(first)}
	<button onclick={() => $count++}>{$count} {$scaled} {$label}</button>
	<i onclick={() => (label = writable('second'))} role="presentation"></i>
</svelte:template>

<Counter {factor} />
<Counter factor={10} />
<b onclick={() => factor++} role="presentation"></b>
