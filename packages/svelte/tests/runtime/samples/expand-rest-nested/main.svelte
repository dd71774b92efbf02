<svelte:template name="Inner">
	{let { ...rest } = $props()}
	<i {...rest}>{Object.keys(rest)}</i>
</svelte:template>

<svelte:template name="Outer">
	{let { ...rest } = $props()}
	<Inner id="a" lang="en" />
	<b {...rest}>{Object.keys(rest)}</b>
</svelte:template>

<Outer title="b" />
