<script>
	import { setContext } from 'svelte';
</script>

<svelte:template name="Theme" let:children>
	{const theme = setContext('theme', 'dark')}
	<div class={theme}>{@render children()}</div>
</svelte:template>

<Theme>text</Theme>
