<script>
	import Main from './Main.svelte';
	import { log } from './probes.js';

	$effect(() => log('parent mounted'));
</script>

<Main />
