<script module>
	import Input from './Input.svelte';
	import { city } from './stores.js';
</script>

<svelte:template name="City"><Input bind:value={$city} start="Oslo" /></svelte:template>
<svelte:template name="Address" export><p>[{$city}]</p><City /></svelte:template>
