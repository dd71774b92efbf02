<script>
	import { state } from './stores.js';
</script>

<svelte:template name="Box">
	{let { label } = $props()}
	{const text = $state('as in a snippet')}
	{label}{text}
</svelte:template>

<Box />
