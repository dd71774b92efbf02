<svelte:template name="press" action>
	<target />
	hello
</svelte:template>
