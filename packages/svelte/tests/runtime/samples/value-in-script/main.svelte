<script>
	let { kind } = $props();

	const views = { plain: Plain, marked: Marked };
	const mark = '!';
	const View = $derived(views[kind]);
</script>

<svelte:template name="Plain" let:text><i>{text}</i></svelte:template>
<svelte:template name="Marked" let:text><b>{text}{mark}</b></svelte:template>

<View text="hi" />
