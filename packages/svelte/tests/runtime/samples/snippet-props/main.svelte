<script>
	import { writable } from 'svelte/store';

	const count = writable(1);
</script>

<svelte:template name="Panel" let:children let:header let:count>
	<header>{@render header?.(count)}</header>
	{#if children}{@render children()}{:else}<i>empty</i>{/if}
</svelte:template>

<button onclick={() => ($count += 1)}>more</button>

<Panel count={$count}>
	{#snippet header(total)}{total} new{/snippet}
	<p>body {$count}</p>
</Panel>

<Panel count={0} />
