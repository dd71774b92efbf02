<script>
	let { List } = $props();

	const items = $state([1]);
</script>

<button onclick={() => items.push(2)}>add</button>
<List {items} />
