<script>
	import { writable } from 'svelte/store';
	let { on } = $props();

	const count = writable(0, () => {
		console.log('subscribed');
		return () => console.log('unsubscribed');
	});
</script>

<svelte:template name="counter" action let:store>
	<target title={$store} onclick={() => $store++} />
</svelte:template>

<button {@attach on && counter({ store: count })}>add</button>
