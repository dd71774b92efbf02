<svelte:template name="known">known</svelte:template>

{#each ['__proto__'] as name (name)}<svelte:component this={name} />{/each}
