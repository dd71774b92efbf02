<svelte:template name="tooltip">one</svelte:template>
<svelte:template name="badge">two</svelte:template>

<svelte:component this="bagde" />
