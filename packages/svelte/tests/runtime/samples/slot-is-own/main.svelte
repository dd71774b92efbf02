<script>
	import Host from './Host.svelte';
</script>

<Host>for the host<i slot="extra">extra</i></Host>
