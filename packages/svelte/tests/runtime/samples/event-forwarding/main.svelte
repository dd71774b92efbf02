<script>
	import Host from './Host.svelte';

	export let label = 'outer';
</script>

<svelte:template name="Button"><button id="own" on:click><slot /></button></svelte:template>

<svelte:template name="Wrapper"><Button on:click><slot /></Button></svelte:template>

<Wrapper on:click={(event) => console.log(event.type)} on:click|once={() => console.log('once')}>
	{label}
</Wrapper>

<Host on:click={() => console.log('host')} />
