<svelte:template name="press" action>
	{#if a}<target />{/if}
</svelte:template>
