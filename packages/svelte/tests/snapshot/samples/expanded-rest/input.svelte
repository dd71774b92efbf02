<script>
	import { cn } from './cn.js';

	let { item } = $props();
</script>

<svelte:template name="Cell">
	{let { ref = $bindable(null), class: className, children, ...rest } = $props()}
	<td bind:this={ref} class={cn('cell', className)} {...rest}>{@render children?.()}</td>
</svelte:template>

<tr>
	<Cell class="wide" aria-label="Name">{item.name}</Cell>
	<Cell title={item.note}>{item.price}</Cell>
</tr>
