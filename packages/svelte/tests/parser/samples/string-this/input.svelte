<svelte:component this="row" />
<svelte:component this='cell-{kind}-{size + 1}' />
<svelte:component this={'row'} />
<svelte:component this="{View}" />

<svelte:template name="row" />
