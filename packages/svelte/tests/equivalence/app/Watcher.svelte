<script>
	import { log, read_page } from './probes.js';

	let { value } = $props();

	$effect.pre(() => log('before update', value, read_page()));
</script>
