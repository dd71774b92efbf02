<script>
	let color = $state('red');

	const paint = (name, value) => () => {
		console.log(name, value);
		return () => console.log('undo', name);
	};
</script>

<svelte:template name="Canvas">
	{let { color, ...rest } = $props()}
	<p {@attach paint('own', color)}>a</p>
	<p {...rest}>b</p>
</svelte:template>

<button onclick={() => (color = 'blue')}>change</button>
<Canvas {color} {@attach paint('passed', 'green')} />
