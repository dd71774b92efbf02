<script>
	let element = $state(null);
</script>

<svelte:template name="Unread">
	{let { ref = $bindable(null) } = $props()}
	<b bind:this={ref}></b>
</svelte:template>

<svelte:template name="Read">
	{let { ref = $bindable(null) } = $props()}
	<i bind:this={ref}>{ref?.localName}</i>
</svelte:template>

<p><Unread /><Unread bind:ref={element} /><Read />{element?.localName}</p>
