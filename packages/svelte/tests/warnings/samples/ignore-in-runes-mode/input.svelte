<!-- svelte-ignore inline_template_unused -->
<svelte:template name="Ignored">text</svelte:template>
