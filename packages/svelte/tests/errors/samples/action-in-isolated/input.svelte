<svelte:template name="Press" action><target /></svelte:template>
<svelte:template name="Row" isolated><Press /></svelte:template><Row />
