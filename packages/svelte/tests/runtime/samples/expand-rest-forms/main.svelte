<script>
	let { text } = $props();
</script>

<svelte:template name="Whole">
	{let props = $props()}
	<b {...props}>{props.title}</b>
</svelte:template>

<svelte:template name="Keys">
	{let { 'data-a': a = 'a', constructor: maker = 'none', ...rest } = $props()}
	<i {...rest}>{a} {typeof maker}</i>
</svelte:template>

<svelte:template name="Twice">
	{let { ...rest } = $props()}
	<u {...rest} title="own" {...rest}></u>
	{#each [{ lang: 'de' }] as rest (rest)}<s {...rest}></s>{/each}
</svelte:template>

<svelte:template name="Later">
	{let { ...rest } = $props()}
	<button onclick={() => console.log(JSON.stringify({ first: 1, ...rest }))}>log</button>
</svelte:template>

<p>
	<Whole title={text}>content</Whole>
	<Keys data-a={text} data-b="b" />
	<Twice title={text} />
	<Later {text} first={2} />
</p>
