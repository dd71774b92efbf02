<script>
	import { note } from './Kit.svelte';
</script>

{@render note()}
