<svelte:template name="1st">text</svelte:template>
