<script>
	import { count } from './count.js';
</script>

<svelte:template name="Counter"><button onclick={() => ($count += 1)}>{$count}</button></svelte:template>

<Counter />
<Counter />
