<script>
	import { Alone, Ticker } from './Library.svelte';
	let { name } = $props();
</script>

<Ticker {name} />
<Alone {name} />
