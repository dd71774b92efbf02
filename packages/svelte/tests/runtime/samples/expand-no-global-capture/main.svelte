<script>
	import { unit } from './unit.js';
</script>

<svelte:template name="Size" let:value><p>{Math.abs(value)}{unit}</p></svelte:template>
<svelte:template name="Swap" let:a let:b><Pair a={b} b={a} /></svelte:template>
<svelte:template name="Pair" let:a let:b><p>{JSON.stringify({ a, b })}</p></svelte:template>

{#each [-1] as Math (Math)}
	{@const unit = 'wrong'}
	<Size value={Math} />
	<Swap a={Math} b={unit} />
{/each}
