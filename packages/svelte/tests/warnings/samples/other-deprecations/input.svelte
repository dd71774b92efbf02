<svelte:template name="Button"><button on:click={alert}>go</button></svelte:template>

<Button />
