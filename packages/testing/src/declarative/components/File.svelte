<script>
	import { getAllContexts } from 'svelte';
	import { run_detached } from '../detached.js';

	let { component, props } = $props();

	// svelte-ignore state_referenced_locally
	run_detached(component, { props, context: getAllContexts() });
</script>
