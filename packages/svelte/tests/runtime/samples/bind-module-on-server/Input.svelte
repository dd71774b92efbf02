<script>
	let { value = $bindable(), start } = $props();

	// svelte-ignore state_referenced_locally
	value ??= start;
</script>
