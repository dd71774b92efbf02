<script>
	import twice from './twice.svelte';
	let { n } = $props();
</script>

<svelte:template name="thrice" action>
	<target data-thrice={result} />
	{let { n } = $props()}
	{const result = $derived(n * 3)}
</svelte:template>

<svelte:template name="bare" action><target></target></svelte:template>

<p {@attach twice(() => ({ n }))} {@attach thrice(() => ({ n }))} {@attach bare}></p>
