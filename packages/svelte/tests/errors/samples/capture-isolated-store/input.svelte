<script>
	import { writable } from 'svelte/store';

	const count = writable(0);
</script>

<svelte:template name="Row" isolated>{$count}</svelte:template>
