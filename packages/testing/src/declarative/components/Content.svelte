<script>
	import { setContext, untrack } from 'svelte';

	let { content, inherited = [], ondestroy } = $props();

	for (const [key, value] of untrack(() => inherited)) setContext(key, value);

	$effect(() => ondestroy);
</script>

{@render content?.()}
