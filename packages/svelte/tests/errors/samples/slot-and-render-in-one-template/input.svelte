<svelte:template name="Row" let:children>
	<slot />
	{@render children()}
</svelte:template>
