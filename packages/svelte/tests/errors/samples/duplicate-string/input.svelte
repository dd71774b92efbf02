<svelte:template name="table-row">one</svelte:template>
<svelte:template name="table-row">two</svelte:template>
