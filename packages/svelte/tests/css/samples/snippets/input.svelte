{#snippet outside()}<b>outside</b>{/snippet}

<svelte:template name="Row">
	{#snippet inside()}<b>inside</b>{/snippet}
	<p>{@render inside()}{@render outside()}</p>

	<style>
		p > b { color: red; }
	</style>
</svelte:template>

<Row />
