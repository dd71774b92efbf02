<svelte:template name="photo">text</svelte:template>

{#each [] as photo}{photo}{/each}
