<svelte:template name="Layout"><nav><slot name="menu" label="home" /></nav></svelte:template>

<Layout>
	<svelte:fragment slot="menu" let:label>
		<svelte:template name="Link"><a href="#top">{label}</a></svelte:template>
		<Link />
	</svelte:fragment>
</Layout>
