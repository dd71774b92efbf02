<script>
	let { value = $bindable() } = $props();
</script>

<i>{value}</i>
