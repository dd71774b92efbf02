<script module>
	function note(text) {
		console.log(text);
		return text;
	}
</script>

<script>
	let { n } = $props();
</script>

<svelte:template name="Inner" let:n>
	{$effect(() => void note(`inner ${n}`))}
</svelte:template>

<svelte:template name="Outer">
	{const first = note('first')}
	{$effect.pre(() => void note('above the props'))}
	{const second = note('second')}
	{let { n, start = first } = $props()}
	{let output = $state()}
	{$effect(() => void note(`outer ${n} sees ${output.textContent}`))}

	<output bind:this={output}>{n}</output>
	<Inner {n} />

	{$effect.pre(() => void note(`pre ${n} sees ${document.querySelector('output')?.textContent === String(n)}`))}
	{const third = note('third')}
	<p>{start} {second} {third}</p>
</svelte:template>

<Outer {n} />
