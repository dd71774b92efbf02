<svelte:template name="Box" let:children><div>{@render children()}</div></svelte:template>

<Box><p>text</p></Box>

<style>
	div > p { color: red; }
</style>
