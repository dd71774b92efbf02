<svelte:template name="Photo"><img src="a.png" /></svelte:template>

<Photo /><Photo /><Photo />
