<script>
	import Host from './Host.svelte';
</script>

<Host id="a" />
<Host id="b" />
