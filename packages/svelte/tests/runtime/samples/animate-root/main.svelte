<script>
	import { slide } from './moves.js';

	let items = $state(['a', 'b']);
</script>

<svelte:template name="Row" let:item let:label>
	<!-- Nothing else is rendered. -->
	{const text = $derived(item.toUpperCase())}
	<svelte:window onresize={() => {}} />
	<li animate:slide={label}>{text}</li>
</svelte:template>

<button onclick={() => items.reverse()}>reverse</button>
<ul>
	{#each items as item (item)}
		{const label = 'row '}
		<Row {item} {label} />
	{:else}
		<li>none</li>
	{/each}
</ul>
