<script>
	import Field from './Field.svelte';

	const plain = { value: 'a' };
	const kind = ['Field'].at(0);
	const Chosen = [Field].at(0);
</script>

<svelte:template name="input-field">
	{let { value = $bindable() } = $props()}
	<b>{value}</b>
</svelte:template>

<!-- svelte-ignore binding_property_non_reactive -->
<Field bind:value={plain.value}>
	<svelte:template name="Hint">hint</svelte:template>
</Field>

<!-- svelte-ignore binding_property_non_reactive -->
<svelte:component this="input-{kind.toLowerCase()}" bind:value={plain.value} />

<!-- svelte-ignore binding_property_non_reactive -->
<svelte:component this={Chosen} bind:value={plain.value} />
