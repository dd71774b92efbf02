<script>
	let name = $state('bold');

	const later = async (value) => value;
</script>

<svelte:template name="bold" let:text><b>{text}<slot /></b></svelte:template>
<svelte:template name="Italic" let:text><i>{text}<slot /></i></svelte:template>

<button onclick={() => (name = 'Italic')}>switch</button>
<Italic text={await later(name)}>{await later('!')}</Italic>
<svelte:component this={name} text={await later('picked')} />
<svelte:component this="bold" text="{await later('join')}ed" />
