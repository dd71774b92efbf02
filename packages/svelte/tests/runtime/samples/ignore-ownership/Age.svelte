<script>
	let { user = $bindable() } = $props();
</script>

<p>{user.age}</p>
