<svelte:template name="press" action>
	<target />
	<target id="a" />
</svelte:template>
