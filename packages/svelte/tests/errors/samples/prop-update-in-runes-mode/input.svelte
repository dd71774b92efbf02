<svelte:template name="Row" let:item={{ count }}>
	<button onclick={() => count++}>add</button>
</svelte:template>
