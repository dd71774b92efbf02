<script>
	const views = [Greeting];
	const user = await Promise.resolve({ name: 'Ada' });
	let mark = $state('!');
</script>

<svelte:template name="Greeting" let:word><p>{word} {user.name}{mark}</p></svelte:template>
<svelte:template name="Plain" let:text><i>{text}</i></svelte:template>

<Greeting word="Hello" />
<Plain text={user.name} />
{#each views as View (View)}<View word="Bye" />{/each}
<button onclick={() => (mark = '?')}>ask</button>
