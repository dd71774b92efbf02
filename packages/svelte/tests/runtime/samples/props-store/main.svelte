<script>
	import { writable } from 'svelte/store';

	const count = writable(1);
</script>

<svelte:template name="Reset" let:store><button onclick={() => store.set(0)}>reset</button></svelte:template>

<Reset store={count} />
<p>{$count}</p>
