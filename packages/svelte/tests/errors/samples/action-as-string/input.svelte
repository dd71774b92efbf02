<svelte:template name="Press" action><target /></svelte:template>
<svelte:component this="Press" />
