<svelte:template name="Down" let:from let:Down>
	<b>{from}{Down}</b>
	{#if from > 0}<svelte:self from={from - 1} />{/if}
</svelte:template>

<Down from={1} Down="!" />
