<svelte:template name="press" action>
	<target /><svelte:template name="Row"></svelte:template>
</svelte:template>
