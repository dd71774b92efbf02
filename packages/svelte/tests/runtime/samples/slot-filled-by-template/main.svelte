<svelte:template name="Layout"><nav><slot name="menu" /></nav><slot /></svelte:template>

<svelte:template name="Link" let:href><a {href}><slot /></a></svelte:template>

<Layout>
	<Link slot="menu" href="#home">home</Link>
	<Link href="#body">body</Link>
</Layout>
