<script>
	let { children } = $props();
</script>

<section id="foreign"><ul>{@render children()}</ul></section>
