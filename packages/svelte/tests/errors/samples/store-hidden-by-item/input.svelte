<svelte:template name="Row" let:store let:list>{$store}
	{#each list as store}{$store}{/each}
</svelte:template>
