<script module>
	let shared = $state(0);
</script>

<svelte:template name="Counter"><button onclick={() => shared++}>{shared}</button></svelte:template>

<Counter />
<Counter />
