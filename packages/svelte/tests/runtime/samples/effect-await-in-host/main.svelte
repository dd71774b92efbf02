<script>
	const user = await Promise.resolve({ name: 'Ada' });
</script>

<svelte:template name="Greeting" let:word>
	{$effect.pre(() => console.log(`pre ${user.name}`))}
	{$effect(() => console.log(`${word} ${user.name}`))}
	{const mark = '!'}
	<p>{word}{mark}</p>
</svelte:template>

<Greeting word="Hello" />
