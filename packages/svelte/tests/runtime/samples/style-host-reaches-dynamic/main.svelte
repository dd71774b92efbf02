<svelte:template name="item"><li>by name</li></svelte:template>

<svelte:template name="Value"><dd>by value</dd></svelte:template>

<ul>
	{#each ['item'] as name (name)}<svelte:component this={name} />{/each}
</ul>

<dl>
	{#each [Value] as Alias (Alias)}<Alias />{/each}
</dl>

<style>
	ul > li {
		order: 1;
	}

	dl > dd {
		order: 2;
	}
</style>
