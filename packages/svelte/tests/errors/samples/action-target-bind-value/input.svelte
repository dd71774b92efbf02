<svelte:template name="press" action>
	{let a = $state()}<target bind:value={a} />
</svelte:template>
