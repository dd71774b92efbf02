<svelte:template bind:this={make()}>text</svelte:template>
