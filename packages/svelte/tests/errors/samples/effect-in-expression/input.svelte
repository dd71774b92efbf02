<svelte:template name="Row" let:open>
	{open && $effect(() => {})}
</svelte:template>
