{#if Math.random()}
	<svelte:template name="row">text</svelte:template>
{:else}
	<svelte:component this="row" />
{/if}
