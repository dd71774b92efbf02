<script module>
	const prefix = '#';

	export const all = [Button, Tag];
	export { Button, Tag as Chip };
</script>

<svelte:template name="Button">
	<button><slot /></button>

	<style>
		button {
			order: 1;
		}
	</style>
</svelte:template>

<svelte:template name="Tag" let:label><i>{prefix}<svelte:component this="bold" {label} /></i></svelte:template>
<svelte:template name="bold" let:label><b>{label}</b></svelte:template>

<Tag label="kit" />
