<svelte:template name="Row">
	<button on:click={alert}>old</button>
	<button onclick={alert}>new</button>
</svelte:template>
