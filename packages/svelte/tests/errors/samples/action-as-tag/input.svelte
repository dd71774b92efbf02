<svelte:template name="Press" action><target /></svelte:template>
<Press />
