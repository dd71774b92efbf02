<!-- An effect tag is this file's only rune. -->
<svelte:template name="Ticker" export let:name>
	{$effect(() => console.log(`ticker ${name}`))}
	<p>{name}</p>
</svelte:template>

<svelte:template name="Alone" export isolated>
	<script>
		let { name } = $props();
	</script>

	{const loud = $derived(name.toUpperCase())}
	{$effect(() => console.log(`alone ${loud}`))}
	<p>{loud}</p>
</svelte:template>
