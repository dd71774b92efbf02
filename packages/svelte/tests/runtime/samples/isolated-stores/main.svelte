<script>
	import { count } from './count.js';
</script>

<svelte:template name="Counter" isolated>
	<script>
		import { derived } from 'svelte/store';

		const double = derived(count, (value) => value * 2);
	</script>

	<button onclick={() => $count++}>{$count} {$double}</button>
</svelte:template>

<Counter />
<p>{$count}</p>
