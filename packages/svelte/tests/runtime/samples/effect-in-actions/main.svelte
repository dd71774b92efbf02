<script>
	import file from './file.svelte';
	let { word, on } = $props();
</script>

<svelte:template name="plain" action let:text>
	{let node = $state()}
	{$effect(() => {
		console.log(`plain ${text} ${word} on ${node.localName}`);
		return () => console.log('plain ends');
	})}
	<target bind:this={node} />
</svelte:template>

<svelte:template name="alone" action isolated>
	<script>
		let { text } = $props();
	</script>

	<target data-alone={text} />
	{$effect(() => {
		console.log(`alone ${text}`);
		return () => console.log('alone ends');
	})}
</svelte:template>

{#if on}
	<p {@attach plain({ text: 'a' })}>a</p>
	<p {@attach alone({ text: 'b' })}>b</p>
	<p {@attach file(() => ({ text: word }))}>c</p>
{/if}
