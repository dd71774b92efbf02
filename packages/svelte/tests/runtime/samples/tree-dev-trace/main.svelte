<script>
	const trace = () => new Error().stack;
</script>

<svelte:template name="Traced">
	{const stack = trace()}
	<p>
		<b>{stack.includes('at Traced')}</b>
	</p>
</svelte:template>

<Traced />
