<script>
	let { n, faq } = $props();
</script>

<svelte:template name="Section" let:open let:id>
	<details {id} {open}><summary>More</summary><slot /></details>
</svelte:template>

<svelte:template name="Count" let:n><b>{n}</b></svelte:template>

<Section id="template" open={faq.open}>{n}</Section>

{#if faq}
	<details id="caller" open={faq.open}><summary>More</summary><Count {n} /></details>
{/if}

{#if faq}
	<Count {n} />
	<Section id="sibling" open={faq.open} />
{/if}
