<script>
	import { item, later } from './stores.js';
</script>

<svelte:template name="Row" let:votes>
	<button onclick={() => later.push(() => $votes++)}>vote</button>
</svelte:template>

{#if $item}<Row votes={$item.votes} />{/if}
