<script module>
	export { Field };
</script>

<svelte:template name="Field">
	{let { value = $bindable() } = $props()}
	<input bind:value />
</svelte:template>
