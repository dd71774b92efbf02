<svelte:template name="Outer">
	<svelte:template name="Inner"><i><slot>inner fallback</slot></i></svelte:template>
	<Inner />
	<Inner><slot /></Inner>
</svelte:template>

<Outer>outer content</Outer>
