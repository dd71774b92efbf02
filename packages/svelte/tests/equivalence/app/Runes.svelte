<script>
	import { setContext } from 'svelte';

	let { children } = $props();

	setContext('key', 'runes');
</script>

{@render children?.()}
