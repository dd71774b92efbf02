<script>
	import { cn, format } from './utils.js';

	let { tone, weight } = $props();
</script>

<svelte:template name="Cell">
	{let { ref = $bindable(null), class: name, children, ...rest } = $props()}
	<p bind:this={ref} data-part="cell" class={cn(name)} {...rest}>{@render children?.()}</p>
</svelte:template>

<div>
	<Cell id="plain">{format.weight(weight)}</Cell>
	<Cell id="toned" class={tone}>{weight}</Cell>
	<Cell id="titled" class="a" title={tone} />
</div>
