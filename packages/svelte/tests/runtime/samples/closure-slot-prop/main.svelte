<svelte:template name="Provider"><slot user="Ada" /></svelte:template>

<Provider let:user>
	<div>
		<svelte:template name="Greeting" let:word>{word} {user}</svelte:template>
		<Greeting word="Hello" />
	</div>
</Provider>
