<script>
	import { writable } from 'svelte/store';

	const open = writable(true);
</script>

<button onclick={() => ($open = !$open)}>toggle</button>

{#if $open}
	<svelte:template name="State"><b>open</b></svelte:template>
	<State />
{:else}
	<State />
	<svelte:template name="State"><i>closed</i></svelte:template>
{/if}

{#each ['a', 'b'] as letter, index (letter)}
	<svelte:template name="Letter" let:mark><p>{index}{mark}{letter}</p></svelte:template>
	<Letter mark={$open ? '+' : '-'} />
{/each}

{#key $open}
	<svelte:template name="Keyed"><u>{$open}</u></svelte:template>
	<Keyed />
{/key}
