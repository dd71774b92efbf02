<script>
	let items = $state(['a', 'b']);
</script>

<svelte:template name="Text" let:item>{item}</svelte:template>
<svelte:template name="Maybe" let:item>{#if item !== 'b'}<i>{item}</i>{/if}</svelte:template>
<svelte:template name="Nothing"></svelte:template>

<p>{#each items as item (item)}<Text {item} />{/each}</p>
<p>{#each items as item (item)}<Maybe {item} />{/each}</p>
<p>{#each items as item (item)}<Nothing />{/each}</p>
<button onclick={() => (items = ['c', 'b', 'a'])}>change</button>
