<script>
	import { Leaf } from './main.svelte';
</script>

<p><Leaf text="leaf" /></p>
