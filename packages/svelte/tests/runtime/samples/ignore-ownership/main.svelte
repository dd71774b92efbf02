<script>
	import Middle from './Middle.svelte';

	let data = $state({ view: null, user: { age: 1 } });
</script>

<Middle {data} />
