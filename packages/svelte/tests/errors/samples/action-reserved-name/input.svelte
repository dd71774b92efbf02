<svelte:template name="class" action><target /></svelte:template>
