<script>
	let { checked, value, on } = $props();
</script>

<svelte:template name="set" action let:attributes>
	<target {...attributes} />
</svelte:template>

<input type="checkbox" {checked} {@attach on && set({ attributes: { checked: true } })} />
<input type="text" {value} {@attach on && set({ attributes: { value: 'same' } })} />
