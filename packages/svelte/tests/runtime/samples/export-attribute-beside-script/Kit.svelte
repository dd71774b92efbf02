<script module>
	export const all = [Row];
	export { Row as Line };
</script>

<script>
	import { count } from './stores.js';
</script>

<svelte:template name="Row" export><button onclick={() => $count++}>{$count}</button></svelte:template>

<!-- Another variable has the same name. -->
{#each [1] as Row (Row)}<p>{Row} {$count}</p>{/each}
