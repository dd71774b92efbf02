<svelte:template name="box"><slot /></svelte:template>

<svelte:component this="box" />
<svelte:component this={Math.random() ? 'box' : null} />
