<svelte:boundary>
	<svelte:template name="Content" let:text><p>{text}</p></svelte:template>
	<Content text="safe" />
</svelte:boundary>
