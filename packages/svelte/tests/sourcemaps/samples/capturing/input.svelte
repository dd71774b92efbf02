<script>
	let { host } = $props();

	host.mapped_script();
</script>

{#each host.mapped_list as item}
	<svelte:template name="row">
		{const total = $derived(item.mapped_declaration)}
		{#if host.mapped_test}größe 猫 🐈 {total.mapped_after_unicode}{/if}
	</svelte:template>

	<svelte:component this={item.mapped_lookup} />
	<svelte:component this="r{item.mapped_interpolation}" />
{/each}
