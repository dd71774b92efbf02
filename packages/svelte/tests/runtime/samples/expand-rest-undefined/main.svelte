<script>
	let { title, tone } = $props();
</script>

<svelte:template name="Box">
	{let { ...rest } = $props()}
	<p {...rest}></p>
</svelte:template>

<div><Box {title} class={tone} /></div>
