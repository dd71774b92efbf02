{#each [1, 2] as number (number)}
	<svelte:template name="Square"><b>{square}</b></svelte:template>
	{@const square = number * number}
	{@const Alias = Square}
	<Square /><Alias />
{/each}
