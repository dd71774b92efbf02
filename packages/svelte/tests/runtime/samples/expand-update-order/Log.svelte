<script>
	let { n, read } = $props();

	$effect.pre(() => {
		if (n > 0) console.log(`file ${read()}`);
	});
</script>
