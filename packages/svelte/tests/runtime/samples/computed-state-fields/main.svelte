<script>
	const key = 'count';
</script>

<svelte:template name="Plain">
	{const create = () => new (class { [key] = $state(1); })()}
	{const counter = create()}
	<button id="plain" onclick={() => counter.count++}>{counter.count}</button>
</svelte:template>

<svelte:template name="Alone" isolated>
	<script>
		const key = 'total';

		class Counter {
			[key] = $state(5);
		}
		const counter = new Counter();
	</script>

	<button id="alone" onclick={() => counter.total++}>{counter.total}</button>
</svelte:template>

<Plain />
<Alone />
