<script>
	let form = $state({ x: [], y: ['a'], size: 's', tone: 'dark' });
	let last = $state('x');
</script>

<svelte:template name="Box" let:key let:value let:id>
	<input type="checkbox" id={id ?? key + value} {value} bind:group={form[key]} />
</svelte:template>

<svelte:template name="Radio" let:key let:value>
	<input type="radio" name={key} id={value} {value} bind:group={form[key]} />
</svelte:template>

<form>
	<Box key="x" value="a" /><Box key="x" value="b" />
	<Box key="y" value="a" /><Box key="y" value="b" />
	<Box key={last} value="c" id="moving" />
	<input type="checkbox" id="host" value="d" bind:group={form.x} />
	<Radio key="size" value="s" /><Radio key="size" value="m" />
	<Radio key="tone" value="dark" /><Radio key="tone" value="light" />
</form>

<button onclick={() => (last = 'y')}>move</button>
<p>{form.x.join()}|{form.y.join()}|{form.size}|{form.tone}</p>
