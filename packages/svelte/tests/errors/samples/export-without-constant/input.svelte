<svelte:template name="table-row" export></svelte:template>
