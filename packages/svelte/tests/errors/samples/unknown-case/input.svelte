<svelte:template name="Row">text</svelte:template>

<svelte:component this={'row'} />
