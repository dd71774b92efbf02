<svelte:template name="press" action>
	<target animate:flip />
</svelte:template>
