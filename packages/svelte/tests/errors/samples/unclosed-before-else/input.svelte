{#if true}
	<svelte:template name="Row">
{:else}
	text
{/if}
