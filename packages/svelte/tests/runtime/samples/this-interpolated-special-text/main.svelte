<svelte:template name="a-b">found</svelte:template>

{#each ['b'] as end (end)}
	<p><svelte:component this="a&#45;{end}" /></p>
	<svelte:component this="`$&#123;\{end}" />
{/each}
