<svelte:template name="Row">one</svelte:template>
<svelte:template name="Row" isolated>two</svelte:template>
