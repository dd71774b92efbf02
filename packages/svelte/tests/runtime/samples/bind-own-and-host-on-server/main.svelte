<script>
	import Source from './Source.svelte';

	let outer = $state();
</script>

<svelte:template name="Both">
	{let inner = $state()}
	<i>{inner}</i>
	<Source bind:value={inner} />
	<Source bind:value={outer} />
</svelte:template>

<b>{outer}</b>
<Both />
