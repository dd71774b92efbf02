{#each [] as kind}
	<svelte:component this="row-{kind}">
{/each}

<svelte:template name="row-a">text</svelte:template>
