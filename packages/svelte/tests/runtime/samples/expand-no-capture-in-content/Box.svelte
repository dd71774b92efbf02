<script>
	let { children } = $props();
</script>

<p>{@render children()}</p>
