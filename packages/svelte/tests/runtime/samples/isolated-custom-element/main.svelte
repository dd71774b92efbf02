<svelte:template name="Badge" isolated>
	<svelte:options customElement="my-badge" />

	<script>
		let { text } = $props();
	</script>

	<b>{text}</b>
</svelte:template>

<Badge text="tag" />
<my-badge text="element"></my-badge>
