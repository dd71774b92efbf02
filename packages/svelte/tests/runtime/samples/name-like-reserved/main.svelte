<svelte:template name="$store">1</svelte:template>
<svelte:template name="$$props">2</svelte:template>
<svelte:template name="$">3</svelte:template>
<svelte:template name="arguments">4</svelte:template>
<svelte:template name="await">5</svelte:template>

{#each ['$store', '$$props', '$', 'arguments', 'await'] as name (name)}<svelte:component this={name} />{/each}
