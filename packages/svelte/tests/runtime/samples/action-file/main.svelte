<script>
	import hint from './hint.svelte';
	import { uses } from './hint.svelte';
	let { text, on } = $props();
</script>

<p class="own" {@attach on && hint(() => ({ text }))}>{uses}</p>
