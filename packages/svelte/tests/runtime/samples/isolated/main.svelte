<script>
	let shown = $state(true);
	let count = $state(100);
</script>

<svelte:template name="Counter" isolated>
	<script>
		import { onMount } from 'svelte';

		let { step = 1 } = $props();
		let count = $state(0);

		onMount(() => console.log('mounted'));
		$effect(() => {
			console.log('count', count);
			return () => console.log('cleanup');
		});
	</script>

	<button id="add" onclick={() => (count += step)}>{count}</button>
</svelte:template>

{#if shown}<Counter step={2} />{/if}
<button id="hide" onclick={() => ((shown = false), count++)}>{count}</button>
