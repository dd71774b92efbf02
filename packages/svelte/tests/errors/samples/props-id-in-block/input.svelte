<svelte:template name="Row">
	{#if true}{const id = $props.id()}{/if}
</svelte:template>
