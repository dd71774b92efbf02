<svelte:template name="Names" let:names>
	{#each names as name}<input bind:value={name} />{/each}
</svelte:template>

<Names names={[]} />
