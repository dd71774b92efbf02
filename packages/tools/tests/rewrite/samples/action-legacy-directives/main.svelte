<script>
	let count = 0;
	let options = { text: 'a' };
</script>

<svelte:template name="tap" action let:text>
	<target
		data-text={text}
		on:click|once={() => console.log('once')}
		on:click|self="{count === 0 ? () => count++ : () => (options.text += 'b')}"
	/>
</svelte:template>

<button use:tap={options}><b>{count}</b></button>
