<script>
	let { text } = $props();
</script>

<svelte:template name="text" let:text={root}><b>{root}</b></svelte:template>
<svelte:template name="fragment" let:node><i>{node}{text}</i></svelte:template>
<svelte:template name="Object" let:anchor><u>{anchor}</u></svelte:template>
<svelte:template name="Error"><s>error</s></svelte:template>
<svelte:template name="Map"><s>map</s></svelte:template>

{#each ['text', 'fragment', 'Object', 'Error', 'Map'] as name (name)}
	<svelte:component this={name} text="a" node="b" anchor="c" />
{/each}
