{#if true}
	{@const Row = 1}
	<svelte:template name="Row">text</svelte:template>
{/if}
