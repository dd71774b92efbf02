<svelte:template name="Card" let:Title>
	<Title />
	<p><slot>no content</slot></p>
	<p>{$$slots.default ? 'filled' : 'empty'}</p>
</svelte:template>

<Card>
	<svelte:template name="Title"><h1>title</h1></svelte:template>
</Card>
