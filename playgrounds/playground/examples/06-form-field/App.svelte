<script>
	let name = $state('Ada');
	let email = $state('');
</script>

<svelte:template name="Field">
	{let { label, value = $bindable(''), ...rest } = $props()}
	{const id = $props.id()}

	<label for={id}>{label}</label>
	<input {id} bind:value {...rest} />

	<style>
		label {
			display: block;
			margin-block: 1rem 0.25rem;
			font-weight: bold;
		}
	</style>
</svelte:template>

<Field label="Name" bind:value={name} />
<Field label="Email" type="email" bind:value={email} />

<p>We will write to {name} at {email || '…'}</p>
