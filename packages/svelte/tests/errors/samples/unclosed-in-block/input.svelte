{#if true}
	<svelte:template name="Row">
		<p>text</p>
{/if}
