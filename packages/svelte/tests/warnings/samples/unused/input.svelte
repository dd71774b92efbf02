<svelte:template name="Row">one</svelte:template>
<svelte:template name="table-row">two</svelte:template>
<svelte:template name="Alone" isolated>three</svelte:template>
