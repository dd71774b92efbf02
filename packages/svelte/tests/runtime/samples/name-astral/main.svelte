<svelte:template name="𠮷">one</svelte:template>
<svelte:template name="猫">two</svelte:template>
<svelte:template name="犬">three</svelte:template>

{#each ['𠮷', '猫', '犬'] as name (name)}<p><svelte:component this={name} /></p>{/each}
