<svelte:template name="press" action>
	{const a = 1}
</svelte:template>
