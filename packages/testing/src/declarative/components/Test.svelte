<script>
	import { declare_test } from '../declare.js';

	let props = $props();

	// svelte-ignore state_referenced_locally
	const checks = declare_test(props, props.render);
</script>

{@render checks?.()}
