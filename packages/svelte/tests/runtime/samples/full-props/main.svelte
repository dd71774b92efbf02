<script>
	let name = $state('Ada');
</script>

<svelte:template name="Field">
	{let { label = 'Unnamed', value = $bindable('empty'), ...rest } = $props()}
	<label>{label} <input bind:value {...rest} /> <b>{value}</b></label>
</svelte:template>

<Field label="Name" id="name" bind:value={name} />
<Field id="free" />
<button onclick={() => (name = 'Cy')}>{name}</button>
