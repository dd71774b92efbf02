<Before />
<svelte:component this="after" />

<svelte:template name="Before"><b>before</b></svelte:template>

<svelte:template name="after"><i>after</i></svelte:template>
