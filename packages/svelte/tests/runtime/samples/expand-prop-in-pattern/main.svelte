<svelte:template name="Names" let:blank>
	{#each [{}] as { name = blank }}<p>{name}</p>{/each}
	{#each [{ '-': 'key' }] as { [blank]: name }}<p>{name}</p>{/each}
</svelte:template>

<Names blank="-" />
