<svelte:template name="Button" export>
	<button><svelte:component this="bold"><slot /></svelte:component></button>

	<style>
		button {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="bold"><b><slot /></b></svelte:template>

<svelte:template name="Clock" isolated export>
	<script>
		const now = 'noon';
	</script>

	<time>{now}</time>
</svelte:template>
