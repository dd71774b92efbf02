<svelte:template name="press" action>
	<target this="p" />
</svelte:template>
