<script>
	let { View } = $props();

	$effect(() => {});
</script>

<View />
