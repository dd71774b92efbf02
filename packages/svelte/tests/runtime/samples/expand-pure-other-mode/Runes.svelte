<script>
	import { setContext } from 'svelte';

	let { children } = $props();
	setContext('mode', 'runes');
</script>

{@render children()}
