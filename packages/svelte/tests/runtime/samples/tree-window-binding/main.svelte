<svelte:template name="Width">
	{let width = $state(0)}
	<svelte:window bind:innerWidth={width} />
	<p>{width}</p>
</svelte:template>

<Width />
