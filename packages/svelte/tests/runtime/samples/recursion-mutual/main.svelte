<svelte:template name="even" let:n>
	{#if n === 0}even{:else}<svelte:component this="odd" n={n - 1} />{/if}
</svelte:template>

<svelte:template name="odd" let:n>
	{#if n === 0}odd{:else}<svelte:component this="even" n={n - 1} />{/if}
</svelte:template>

<p><svelte:component this="even" n={4} /></p>
<p><svelte:component this="even" n={7} /></p>
