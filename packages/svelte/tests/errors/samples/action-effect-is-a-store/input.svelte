<script>
	const effect = 'fade';
</script>

<svelte:template name="glow" action>
	{$effect(() => {})}
	<target />
</svelte:template>
