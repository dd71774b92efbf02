<svelte:template name="press" action>
	<target><b>x</b></target>
</svelte:template>
