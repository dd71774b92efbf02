<script>
	import { watch } from './watch.js';

	export let id;
	export let label;
</script>

<i use:watch={[label, id]}></i>
