<svelte:template name="press" action>
	<target />
	<p>text</p>
</svelte:template>
