<svelte:options css="injected" />

<script module>
	export { note };
</script>

<svelte:template name="Note">
	<p>note</p>

	<style>
		p {
			order: 2;
		}
	</style>
</svelte:template>

{#snippet inner()}<Note />{/snippet}
{#snippet note()}<div>{@render inner()}</div>{/snippet}
