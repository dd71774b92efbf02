<svelte:template name="Unused"><p>never</p></svelte:template>

<svelte:template name="Empty"></svelte:template>

<svelte:template name="Closed" />

<p>a<Empty />b<Closed />c</p>
