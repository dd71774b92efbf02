<svelte:template name="press" action>
	<target in:fade />
</svelte:template>
