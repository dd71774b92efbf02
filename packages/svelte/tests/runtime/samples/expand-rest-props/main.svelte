<script>
	const join = (...names) => names.filter(Boolean).join(' ');

	let count = $state(0);
	let title = $state('first');
</script>

<svelte:template name="Cell">
	{let { ref = $bindable(null), class: name, children, ...rest } = $props()}
	<p bind:this={ref} data-part="cell" class={join('cell', name)} {...rest}>{@render children?.()}</p>
</svelte:template>

<div>
	<Cell>plain</Cell>
	<Cell class={count > 0 && 'used'} data-part="other" aria-label={'"<&'}>{count}</Cell>
	<Cell id="button" hidden={false} tabindex={0} onclick={() => count++} style="order: {count};" />
	<Cell {title} data-format={join} onfocus={() => (title = undefined)} />
</div>
