<script module>
	const make = () => $state.deep({ count: 0 });
	let shared = $state.deep({ count: 0 });
	let copy = $derived.deep({ count: 0 });
</script>

<script>
	let start = $state(10);
</script>

<svelte:template name="Plain" let:start>
	{let box = $state.deep({ count: 0 })}
	{let draft = $derived.deep({ count: start })}
	{const { inner } = $derived.deep({ inner: { count: start } })}
	{const made = make()}
	<button id="plain" onclick={() => (box.count++, draft.count++, inner.count++, made.count++)}>
		{box.count} {draft.count} {inner.count} {made.count}
	</button>
</svelte:template>

<svelte:template name="Alone" isolated>
	<script>
		let { start } = $props();
		let box = $state.deep({ count: 0 });
		let draft = $derived.deep({ count: start });

		function add() {
			copy = { count: copy.count };
			for (const item of [box, draft, shared, copy]) item.count++;
		}
	</script>

	<button id="alone" onclick={add}>{box.count} {draft.count} {shared.count} {copy.count}</button>
	<button id="copy" onclick={() => copy.count++}>copy</button>
</svelte:template>

<Plain {start} />
<Alone {start} />
<button id="reset" onclick={() => (start = 20)}>reset</button>
