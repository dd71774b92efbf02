<svelte:template name="Row"><svelte:options namespace="xul" /></svelte:template>
