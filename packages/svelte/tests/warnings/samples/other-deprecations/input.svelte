<svelte:template name="Button" let:size={{ width }}>
	{@const wide = width > 9}
	<button on:click={alert}>go</button>
	<b class:wide>!</b>
	<b use:console.log>!</b>
	{@debug wide}
	{#if wide}<svelte:self />{/if}
</svelte:template>

<Button />
