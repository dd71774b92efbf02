<svelte:template name="Row" let:open>
	{#if open}{$effect(() => {})}{/if}
</svelte:template>
