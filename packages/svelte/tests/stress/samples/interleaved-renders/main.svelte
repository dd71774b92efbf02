<script>
	import { getContext, setContext } from 'svelte';

	let { id, wait } = $props();

	let Bound = $state();
	const views = [Captured];
</script>

<svelte:template name="Provide">
	{let { value, wait, children } = $props()}
	{const _ = setContext('inner', () => value)}
	{#if await wait(true)}{@render children()}{/if}
</svelte:template>

<svelte:template name="Hoisted" let:value let:wait>
	{const request = getContext('request')}
	{const inner = getContext('inner')}
	<p>{await wait(value)} {request} {inner()}</p>
</svelte:template>

<svelte:template name="Captured">
	<svelte:head><title>{await wait(id)}</title></svelte:head>
	<p>{await wait(id)}</p>
</svelte:template>

<svelte:template name="by-name"><p>{id}</p></svelte:template>

<svelte:template bind:this={Bound}><p>{await wait(id)}</p></svelte:template>

<svelte:template name="Alone" isolated>
	<script>
		let { wait } = $props();

		const request = getContext('request');
		const late = $derived(await wait(request));
	</script>

	<p>{late}</p>
</svelte:template>

<Provide value={id} {wait}>
	<Hoisted value={id} {wait} />
	{#each views as View (View)}<View />{/each}
	{#each await wait(['by-name']) as name (name)}<svelte:component this={name} />{/each}
	<Bound />
	<Alone {wait} />
</Provide>
