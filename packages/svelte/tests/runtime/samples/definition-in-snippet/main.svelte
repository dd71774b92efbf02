{#snippet greeting(name)}
	<svelte:template name="Line" let:word><p>{word}, {name}</p></svelte:template>
	<Line word="Hello" />
	<Line word="Goodbye" />
{/snippet}

{@render greeting('Ada')}
{@render greeting('Bo')}
