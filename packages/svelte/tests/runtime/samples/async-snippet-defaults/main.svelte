<svelte:template name="Late" let:label>
	{const fallback = await Promise.resolve('late')}
	{#snippet item({ name = fallback })}<li>{label} {name}</li>{/snippet}
	<ul>
		{@render item({})}
		{#each [{}] as { name = fallback }}<li>{name}</li>{/each}
	</ul>
</svelte:template>

<Late label="a" />
