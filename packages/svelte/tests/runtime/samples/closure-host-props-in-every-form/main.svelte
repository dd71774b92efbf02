<script>
	let { plain, fallback = 'default', bound = $bindable(1), onpick, children = undefined, View, ...rest } = $props();
</script>

<svelte:template name="Uses">
	{let { plain: own, row, ...others } = $props()}
	{const copy = $derived({ plain, fallback })}
	<button onclick={onpick} class:plain style:order={bound} {...rest} {...others}>{own} {copy.plain} {copy.fallback}</button>
	<input type="number" bind:value={bound} />
	{@render children?.()}
	{#if View}<View />{/if}
	{@render row(plain)}
</svelte:template>

<Uses plain="own" lang="en">
	{#snippet row(passed)}<p>{passed} {bound}</p>{/snippet}
</Uses>
