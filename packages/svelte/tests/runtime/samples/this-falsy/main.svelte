<svelte:template name="shown">shown</svelte:template>

{#each [null, undefined, false, '', 'shown'] as name (name)}
	<p><svelte:component this={name} /></p>
{/each}
