<script>
	let item = $state('host');
	let text = $state('outer');
</script>

<svelte:template name="Show" let:value>
	{@const text = 'inner'}
	<p>{item} {text} {#each ['own'] as index (index)}{index} {value} <slot />{/each}</p>
</svelte:template>

{#each ['caller'] as item, index (item)}
	<Show value="{item}{index}{text}">{text}{index}</Show>
{/each}
<button onclick={() => ((item = 'HOST'), (text = 'OUTER'))}>change</button>
