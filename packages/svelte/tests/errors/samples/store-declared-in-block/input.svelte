<svelte:template name="Row" let:item>
	{#if item}{const store = item.store}{$store}{/if}
</svelte:template>
