<script module>
	export { row };
</script>

{#snippet row(text)}<Bold {text} /><svelte:component this="italic" {text} />{/snippet}

<svelte:template name="Bold" let:text><b>{text}</b></svelte:template>
<svelte:template name="italic" let:text><i>{text}</i></svelte:template>

{@render row('a')}
