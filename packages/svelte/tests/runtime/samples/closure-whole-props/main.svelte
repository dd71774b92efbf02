<script>
	const props = $props();
	const id = $props.id();
</script>

<svelte:template name="Label" let:text><label for={id}>{props.text} {text}</label></svelte:template>

<Label text="own" />
<input {id} />
