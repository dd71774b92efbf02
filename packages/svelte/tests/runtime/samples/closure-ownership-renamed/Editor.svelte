<script>
	let { user = $bindable() } = $props();
</script>

<button onclick={() => (user.age += 1)}>{user.age}</button>
