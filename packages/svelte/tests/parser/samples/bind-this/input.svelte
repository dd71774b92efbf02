<svelte:template bind:this={views.row}>text</svelte:template>
