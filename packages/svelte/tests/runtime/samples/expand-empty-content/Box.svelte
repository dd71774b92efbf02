<script>
	let { children } = $props();
</script>

<b>{children ? 'filled' : 'empty'}</b>
