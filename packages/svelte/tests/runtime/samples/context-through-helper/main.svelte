<script>
	import { get_theme, set_theme } from './theme.js';

	const outer = $state({ name: 'host' });
	set_theme(outer);
</script>

<svelte:template name="Provide">
	{const theme = $state({ name: 'dark' })}
	{const _ = set_theme(theme)}
	<button onclick={() => (theme.name = 'light')}>switch</button>
	<slot />
</svelte:template>

<svelte:template name="Read">
	{const theme = get_theme()}
	<p>{theme.name}</p>
</svelte:template>

<Provide><Read /></Provide>
<Read />
