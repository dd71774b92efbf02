<svelte:head>
	<svelte:template name="Meta" let:name let:content><meta {name} {content} /></svelte:template>
	<Meta name="author" content="Ada" />
</svelte:head>

<p>body</p>
