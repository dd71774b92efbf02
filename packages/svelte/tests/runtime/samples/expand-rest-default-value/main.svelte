<script>
	let { text } = $props();
</script>

<svelte:template name="Area">
	{let { ...rest } = $props()}
	<textarea {...rest}></textarea>
</svelte:template>

<Area id="fixed" defaultValue="hi" />
<Area id="changing" defaultValue={text} />
