<script>
	import Host from './Host.svelte';

	let user = $state({ age: 1 });
</script>

<Host bind:user />
