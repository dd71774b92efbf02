<script>
	import { writable } from 'svelte/store';

	const store = writable();
	let Called = $state();
</script>

<svelte:template bind:this={$store}><p>store</p></svelte:template>
<svelte:template bind:this={() => Called, (value) => (Called = value)}><p>setter</p></svelte:template>

<svelte:template name="Outer">
	{let Local = $state()}
	<Local />
	<svelte:template bind:this={Local}><p>local</p></svelte:template>
</svelte:template>

<svelte:component this={$store} />
<Called />
<Outer />
