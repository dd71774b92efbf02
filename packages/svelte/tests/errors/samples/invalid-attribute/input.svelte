<svelte:template name="Row" class="wide">text</svelte:template>
