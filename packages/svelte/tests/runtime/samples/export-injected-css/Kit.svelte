<svelte:options css="injected" />

<script module>
	export { Note };
</script>

<svelte:template name="Note">
	<p>note</p>

	<style>
		p {
			order: 2;
		}
	</style>
</svelte:template>

<style>
	p {
		order: 1;
		opacity: 0.5;
	}
</style>
