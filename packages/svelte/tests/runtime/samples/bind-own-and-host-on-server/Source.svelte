<script>
	let { value = $bindable() } = $props();

	value = 'set';
</script>
