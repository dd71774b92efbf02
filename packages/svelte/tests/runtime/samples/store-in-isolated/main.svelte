<script>
	import { count } from './stores.js';
</script>

<svelte:template name="Outer"><i>{$count}</i></svelte:template>

<svelte:template name="Alone" isolated>
	<svelte:template name="Imported"><b>{$count}</b></svelte:template>
	<svelte:template name="Passed" let:votes>
		<button onclick={() => $votes++}>{$votes}</button>
	</svelte:template>

	<Outer /><Imported /><Passed votes={count} />
</svelte:template>

<Alone />
