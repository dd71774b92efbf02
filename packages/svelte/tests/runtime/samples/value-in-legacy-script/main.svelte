<script>
	export let View = Marked;
	export let mark = '!';

	$: Copy = View;
</script>

<svelte:template name="Marked" let:text><b>{text}{mark}</b></svelte:template>

<svelte:component this={Copy} text="hi" />
