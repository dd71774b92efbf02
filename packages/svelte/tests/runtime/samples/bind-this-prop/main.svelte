<script>
	import Library from './Library.svelte';

	let Cell = $state();
</script>

<Library bind:Cell />
<Cell text="bound" />
