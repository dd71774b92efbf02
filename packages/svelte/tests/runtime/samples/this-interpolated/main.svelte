<script>
	import { writable } from 'svelte/store';

	const kind = writable('text');
</script>

<svelte:template name="cell-text" let:value><span>{value}</span></svelte:template>

<svelte:template name="cell-money" let:value><b>${value.toFixed(2)}</b></svelte:template>

<button onclick={() => ($kind = 'money')}>money</button>
<svelte:component this="cell-{$kind}" value={3} />
<svelte:component this={`cell-${$kind}`} value={4} />
<svelte:component this={$kind === 'text' ? 'cell-money' : 'cell-text'} value={5} />
