<script>
	import { getContext, setContext } from 'svelte';

	let shown = $state(false);

	function provide(value) {
		return setContext('key', value);
	}
</script>

<svelte:template name="Provide" let:value>
	{const first = provide(value)}
	<b>{first}</b>
	<slot />
</svelte:template>

<svelte:template name="Indirect" let:run>
	{const second = run('indirect')}
	<b>{second}</b>
</svelte:template>

<svelte:template name="Read"><p>{getContext('key') ?? 'none'}</p></svelte:template>

<button onclick={() => (shown = true)}>show</button>
<Indirect run={provide} />
{#if shown}<Provide value="late"><Read /></Provide>{/if}
<Read />
