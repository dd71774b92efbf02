<script>
	let { label } = $props();
</script>

<svelte:template name="Label"><b>{label}</b></svelte:template>

{#if label}
	<select><option>{const label = 'option'}{label}!</option></select>
	<Label />
{/if}

{#if label}
	<div>{#snippet label()}snippet{/snippet}{@render label()}</div>
	<Label />
{/if}

{#if label}<Label />{/if}
