<script>
	import { declare_suite } from '../declare.js';

	let props = $props();

	// svelte-ignore state_referenced_locally
	declare_suite(props);
</script>
