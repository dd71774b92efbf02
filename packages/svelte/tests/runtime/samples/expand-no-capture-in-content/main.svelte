<script>
	import Box from './Box.svelte';

	let text = $state('outer');
</script>

<svelte:template name="Once" let:value>
	<Box>{@const text = 'inner'}{value} {text}</Box>
</svelte:template>

<svelte:template name="Twice" let:value>
	<Box>{@const text = 'inner'}{value} {text}</Box>
</svelte:template>

<Once value={text} />
<Twice value={text} />
<Twice value="constant" />
<button onclick={() => (text = 'changed')}>change</button>
