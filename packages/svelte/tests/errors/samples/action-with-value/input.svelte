<svelte:template name="press" action="yes"><target /></svelte:template>
