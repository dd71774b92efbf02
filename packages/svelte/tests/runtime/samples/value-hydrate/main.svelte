<script module>
	export { Island };
</script>

<svelte:template name="Island" let:start>
	{let clicks = $state(0)}
	<button onclick={() => clicks++}>{start + clicks}</button>
</svelte:template>
