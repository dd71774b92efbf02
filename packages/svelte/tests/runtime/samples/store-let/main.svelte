<script>
	import { b, current } from './stores.js';
</script>

<svelte:template name="Votes" let:votes>
	<button onclick={() => $votes++}>{$votes}</button>
</svelte:template>

{#if $current}<Votes votes={$current} />{/if}
<Votes votes={b} />
