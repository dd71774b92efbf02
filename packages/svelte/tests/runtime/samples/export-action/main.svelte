<script>
	import { tally, text } from './actions.svelte';
	import { current } from './stores.js';
</script>

<button {@attach $current && tally({ votes: $current })} {@attach text({ text: 'a' })}>vote</button>
