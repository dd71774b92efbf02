<svelte:template name="Row">{#if open}<li animate:flip></li>{/if}</svelte:template>
{#each rows as row (row)}<Row />{/each}
