<script module>
	import { page } from './stores.js';

	export { Row };
</script>

<svelte:template name="Row">{$page}</svelte:template>
