<svelte:template name='table-row' />
<svelte:template name=bare></svelte:template>
<svelte:template name={'見出し'}></svelte:template  >
<svelte:template
	name = "𠮷"
/>
