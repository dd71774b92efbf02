<svelte:template name="Error">error</svelte:template>
<svelte:template name="Object">object</svelte:template>

{#each ['missing'] as name (name)}<svelte:component this={name} />{/each}
