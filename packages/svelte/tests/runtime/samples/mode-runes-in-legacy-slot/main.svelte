<script>
	import Legacy from './Legacy.svelte';

	const user = {};
	let data = $state.raw({ user });
</script>

<svelte:template name="Keyed" let:data let:id>
	{#key data.user}<input {id} />{/key}
</svelte:template>

<svelte:template name="Isolated" isolated>
	<script>
		let { data } = $props();
		const user = $derived(data);
	</script>

	{#key user.user}<input id="isolated" />{/key}
</svelte:template>

<button onclick={() => (data = { user })}>reload</button>

<Legacy>
	<Keyed id="expanded" {data} />
	<svelte:component this={data ? 'Keyed' : ''} id="called" {data} />
	<Isolated {data} />
</Legacy>
