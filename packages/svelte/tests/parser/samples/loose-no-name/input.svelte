<svelte:template>one</svelte:template>
<svelte:template name="">two</svelte:template>
<svelte:template nam>three</svelte:template>
