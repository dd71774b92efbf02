<svelte:template name="Pair" let:tag>
	<svelte:options namespace="svg" />
	<svelte:element this={tag} />
	<svelte:element this={tag} />
</svelte:template>

<svg><Pair tag="g" /></svg>
