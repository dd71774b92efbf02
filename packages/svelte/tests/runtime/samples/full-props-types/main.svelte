<script lang="ts">
	interface FieldProps {
		label: string;
		value?: string;
	}

	let name: string = $state('Ada');
</script>

<svelte:template name="Field">
	{let { label, value = $bindable(''), ...rest }: FieldProps = $props()}
	<label>{label as string}<input bind:value {...rest} /></label>
</svelte:template>

<Field label="Name" bind:value={name} />
<p>{name}</p>
