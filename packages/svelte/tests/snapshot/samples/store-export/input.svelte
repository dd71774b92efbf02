<script>
	import { theme } from './stores.js';
</script>

<svelte:template name="Row" export let:votes>
	<button class={$theme} onclick={() => $votes++}>{$votes}</button>
</svelte:template>
