<script module>
	const state = $state({ step: 2 });
	const props = { unit: 'px' };
</script>

<svelte:template name="Counter" isolated>
	<script>
		let { label } = $props();
		let count = $state(0);
	</script>

	<button onclick={() => (count += state.step)}>{label} {count}{props.unit}</button>
</svelte:template>

<Counter label="width" />
