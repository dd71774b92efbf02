<script>
	let { label, ...rest } = $props();
</script>

<svelte:template name="Link" let:title><a {...rest} {title}>{label} {rest.href}</a></svelte:template>

<Link title="own" href="#ignored" label="ignored" />
