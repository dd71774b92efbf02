<svelte:template name="Row" let:store>{$store}</svelte:template>
{$store}
