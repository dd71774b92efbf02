<script>
	import { declare_check } from '../declare.js';

	let props = $props();

	// svelte-ignore state_referenced_locally
	declare_check(props);
</script>
