<script>
	import { writable } from 'svelte/store';

	const props = writable({ count: 1 });
</script>

<svelte:template name="Count">
	{let { count } = $props()}
	<b>{count}</b>
</svelte:template>

<svelte:template name="Button">
	<button onclick={() => ($props.count += 1)}>{$props.count}</button>
</svelte:template>

<Count count={$props.count * 10} />
<Button />
