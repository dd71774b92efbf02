<div>
	<svelte:template name="Box"><slot /></svelte:template>
	<Box><slot /></Box>
</div>

<svelte:component this={globalThis.View} />
