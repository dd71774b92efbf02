<svelte:template name="Table.Row">text</svelte:template>
