<script>
	let { Old } = $props();
</script>

<Old>
	{#snippet side({ value })}side {value}{/snippet}
	main
</Old>
