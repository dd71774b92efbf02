<svelte:template name="Row">text</svelte:template>

<button onclick={() => (Row = null)}>clear</button>
