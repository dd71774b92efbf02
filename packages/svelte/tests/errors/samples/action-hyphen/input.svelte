<svelte:template name="long-press" action><target /></svelte:template>
