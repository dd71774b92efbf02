<script>
	import { getContext, setContext } from 'svelte';

	const theme = { format: (value) => setContext('theme', value) };
</script>

<svelte:template name="Reader"><i>{getContext('theme') ?? 'none'}</i></svelte:template>
<svelte:template name="Method" let:theme>
	{const value = theme.format('dark')}<b>{value}</b><Reader />
</svelte:template>
<svelte:template name="Box"><p><slot /></p></svelte:template>

<Method {theme} />
<Reader />
<Box>{const value = theme.format('light')}<b>{value}</b><Reader /></Box>
<Reader />
