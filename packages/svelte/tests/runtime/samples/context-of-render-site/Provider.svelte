<script>
	import { setContext, untrack } from 'svelte';

	let { theme, View, children } = $props();

	setContext('theme', untrack(() => theme));
</script>

<View />
{@render children()}
