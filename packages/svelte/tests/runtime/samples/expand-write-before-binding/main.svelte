<script>
	let { limit } = $props();
	let volume = $state(250);
</script>

<svelte:template name="Field" let:children>
	<label>{@render children()}</label>
</svelte:template>

<Field><input type="range" max={limit.max} bind:value={volume} /></Field>
