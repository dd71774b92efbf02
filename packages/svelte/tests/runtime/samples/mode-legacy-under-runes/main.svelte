<script>
	import Host from './Host.svelte';

	$effect(() => {});
</script>

<Host />
