<script>
	const props = { label: 'host' };
	const bindable = true;
</script>

<svelte:template name="Field">
	{let { label, value = $bindable('empty') } = $props()}
	{const id = $props.id()}
	<p>{label} {value} {typeof id}</p>
</svelte:template>

<Field {...props} />
<Field label={bindable} value="full" />
