<svelte:template name="Field">
	{let { label, value = $bindable(''), ...rest } = $props()}
	{const id = $props.id()}
	<label for={id}>{label}</label>
	<input {id} bind:value {...rest} />
</svelte:template>

<Field label="Name" />
