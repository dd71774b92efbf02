<script module>
	async function load(text) {
		await Promise.resolve();
		console.log(`loaded ${text}`);
		return text;
	}
</script>

<svelte:template name="Page">
	{let node = $state()}
	{$effect.pre(() => console.log('before'))}
	{$effect(() => console.log(`above: ${node.textContent}`))}
	{const a = await load('a')}
	{$effect.pre(() => console.log(`between ${a}`))}
	{const b = await load('b')}
	{$effect(() => console.log(`below: ${node.textContent}`))}
	{const c = `${b}c`}
	<p bind:this={node}>{a} {c}</p>
</svelte:template>

<Page />
