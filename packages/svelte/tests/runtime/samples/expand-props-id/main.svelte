<script>
	let { text } = $props();
</script>

<svelte:template name="Id">
	{const id = $props.id()}
	<b {id}>{id}</b>
</svelte:template>

<svelte:template name="Text">
	{const id = $props.id()}
	{text}{#if text}<b {id}>{id}</b>{/if}
</svelte:template>

<svelte:template name="Empty">{const id = $props.id()}</svelte:template>

<Id />
<p>before<Text /><Id /><Empty /></p>
{#if text !== null}<Id />{/if}
