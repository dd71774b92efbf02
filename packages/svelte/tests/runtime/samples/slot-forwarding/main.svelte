<svelte:template name="Frame">
	<section><slot name="title" /><slot /></section>
</svelte:template>

<svelte:template name="Dialog">
	<Frame>
		<slot name="heading" slot="title">no heading</slot>
		<p><slot /></p>
	</Frame>
</svelte:template>

<Dialog><h1 slot="heading">Heading</h1>one</Dialog>
<Dialog>two</Dialog>
