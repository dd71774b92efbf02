<svelte:template name="Row" let:item>
	<button onclick={() => (item = 1)}>set</button>
</svelte:template>
