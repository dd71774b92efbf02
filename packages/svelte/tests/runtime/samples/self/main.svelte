<svelte:template name="countdown" let:from>
	<b>{from}</b>
	{#if from > 0}<svelte:self from={from - 1} />{/if}
</svelte:template>

<h1>once</h1>
<svelte:component this="countdown" from={2} />
