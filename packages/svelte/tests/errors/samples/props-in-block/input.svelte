<svelte:template name="Row">
	{#if true}{let { a } = $props()}{/if}
</svelte:template>
