{#each [1, 2] as id (id)}
	{@const name = await `item ${id}`}
	<svelte:template name="Label" let:mark><p>{name}{mark}</p></svelte:template>
	<Label mark="!" />
{/each}
