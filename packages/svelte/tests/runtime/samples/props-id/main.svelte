<script>
	const host = $props.id();
</script>

<svelte:template name="Field">
	{let { label } = $props()}
	{const id = $props.id()}
	<label for={id}>{label}</label>
	<input {id} />
</svelte:template>

<svelte:template name="Short" let:label>
	{const id = $props.id()}
	<label for={id}>{label}</label>
	<input {id} data-host={host} />
</svelte:template>

<form id={host}><Field label="a" /><Field label="b" /><Short label="c" /></form>
