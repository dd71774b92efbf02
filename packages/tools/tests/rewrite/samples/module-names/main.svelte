<script module>
	const prefix = '#';
	let made = $state(0);
	const twice = $derived(made * 2);

	export { Tag, Tag as Label };
</script>

<script>
	const views = { Tag };
</script>

<svelte:template name="Tag" let:id><button onclick={() => made++}>{prefix}{id} {twice}</button></svelte:template>

<svelte:template name="Alone" isolated>
	<script>
		let { id } = $props();
	</script>

	<p>{prefix}{id} {made}</p>
</svelte:template>

<views.Tag id="a" />
<Alone id="b" />
