<svelte:template name="Code" let:prefix><pre>{prefix}
line</pre></svelte:template>

<Code prefix="" />
