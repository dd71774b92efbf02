<script>
	let blocks = $state([
		{ kind: 'heading', text: 'Field notes' },
		{ kind: 'text', text: 'The herons came back today.' },
		{ kind: 'quote', text: 'Stand still and wait.' }
	]);
</script>

<svelte:template name="block-heading" let:text>
	<h2>{text}</h2>
</svelte:template>

<svelte:template name="block-text" let:text>
	<p>{text}</p>
</svelte:template>

<svelte:template name="block-quote" let:text>
	<blockquote><em>“{text}”</em></blockquote>
</svelte:template>

{#each blocks as { kind, text }, i (i)}
	<svelte:component this="block-{kind}" {text} />
{/each}

<label>
	Show the last block as
	<select bind:value={blocks[blocks.length - 1].kind}>
		<option>heading</option>
		<option>text</option>
		<option>quote</option>
	</select>
</label>
