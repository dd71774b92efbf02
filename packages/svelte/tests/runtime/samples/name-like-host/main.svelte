<svelte:template name="Main" let:text><p>{text}</p></svelte:template>

<Main text="direct" />

{#each [Main] as Alias (Alias)}<Alias text="value" />{/each}
