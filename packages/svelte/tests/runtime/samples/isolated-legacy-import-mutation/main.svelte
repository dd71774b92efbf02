<script>
	import { settings } from './settings.js';

	export let label = 'host';
</script>

<svelte:template name="Size" isolated>
	<button id="own" on:click={() => settings.size++}>{settings.size}</button>
</svelte:template>

<Size />
<button id="host" on:click={() => settings.size++}>{label} {settings.size}</button>
