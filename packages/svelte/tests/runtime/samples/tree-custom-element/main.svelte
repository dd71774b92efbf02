<svelte:options customElement="my-card" />

<script>
	let { label = 'none' } = $props();
</script>

<svelte:template name="Frame" let:title>
	<button onclick={() => $host().dispatchEvent(new CustomEvent('picked'))}>{title} <slot>empty</slot></button>

	<style>
		button {
			order: 1;
		}
	</style>
</svelte:template>

<Frame title={label}>passed</Frame>
