<script>
	let count = $state(1);
</script>

<svelte:template name="Stopwatch" isolated>
	<script>
		let { label } = $props();
		let tenths = $state(0);

		$effect(() => {
			const timer = setInterval(() => tenths++, 100);
			console.log(label, 'started');

			return () => {
				clearInterval(timer);
				console.log(label, 'stopped');
			};
		});
	</script>

	<p>{label}: <code>{(tenths / 10).toFixed(1)} s</code></p>
</svelte:template>

<button onclick={() => count++}>Add</button>
<button onclick={() => count--} disabled={!count}>Remove</button>

{#each { length: count }, i}
	<Stopwatch label="Runner {i + 1}" />
{/each}
