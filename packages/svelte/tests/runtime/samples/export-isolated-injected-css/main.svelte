<script>
	import { Alone } from './Kit.svelte';
</script>

<Alone />
