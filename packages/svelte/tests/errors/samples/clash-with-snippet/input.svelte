{#snippet Row()}one{/snippet}
<svelte:template name="Row">two</svelte:template>
