<svelte:template name="Focus">
	{let focused = $state()}
	<svelte:window bind:focused />
	<p>{typeof focused}</p>
</svelte:template>

<Focus />
