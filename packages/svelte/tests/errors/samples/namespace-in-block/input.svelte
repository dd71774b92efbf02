<svelte:template name="Row">{#if a}<svelte:options namespace="svg" />{/if}</svelte:template>
