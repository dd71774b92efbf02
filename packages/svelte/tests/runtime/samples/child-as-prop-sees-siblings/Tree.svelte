<script>
	let { Node, footer } = $props();
</script>

<Node depth={1} />
{@render footer?.()}
