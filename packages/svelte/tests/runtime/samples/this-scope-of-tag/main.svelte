<svelte:template name="icon"><b>outer</b></svelte:template>

<svelte:template name="Pick" let:name><svelte:component this={name} /></svelte:template>

{#each ['icon'] as name (name)}
	<svelte:template name="icon"><i>inner</i></svelte:template>
	<svelte:component this={name} />
	<Pick {name} />
{/each}
