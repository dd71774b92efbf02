<script>
	import { settings } from './settings.js';

	export let label = 'size';
</script>

<svelte:template name="Size"><p>{settings.size}</p></svelte:template>

<button on:click={() => (settings.size += 1)}>{label}</button>
<Size />
