<script context="action">
	let { text } = $props();
	$effect.pre(() => console.log('script'));
</script>

{const loud = $derived(text.toUpperCase())}
{$effect.pre(() => {
	console.log(`file ${loud}`);
	return () => console.log('file ends');
})}
<target />
