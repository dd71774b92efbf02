<svelte:template name="Button" let:off let:variant>
	<button disabled={off} class="plain {variant}">go</button>

	<style>
		button {
			order: 1;
		}
	</style>
</svelte:template>

<Button off="yes" variant="[&>b]:bold" />
