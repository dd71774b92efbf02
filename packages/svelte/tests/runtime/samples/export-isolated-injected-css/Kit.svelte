<svelte:options css="injected" />

<script module>
	export { Alone };
</script>

<svelte:template name="Bold">
	<b>bold</b>

	<style>
		b {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Alone" isolated><Bold /></svelte:template>
