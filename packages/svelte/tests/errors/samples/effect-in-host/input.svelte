<svelte:template name="Row"><p>row</p></svelte:template>

{$effect(() => {})}
