<script>
	let { title, tone, note } = $props();
</script>

<svelte:template name="Box">
	{let { ...rest } = $props()}
	<p {...rest}></p>
</svelte:template>

<div><Box {title} class={tone} data-note={note} /></div>
