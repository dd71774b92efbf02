<script module>
	let total = $state(1);
	const double = $derived(total * 2);
	let settings = $state({ step: 1 });
</script>

<svelte:template name="Old" isolated>
	<script>
		const add = () => (total += settings.step++);
	</script>

	<button onclick={add}>{total} {double}</button>
</svelte:template>

<Old />
