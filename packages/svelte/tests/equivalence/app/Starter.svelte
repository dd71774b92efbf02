<script>
	let { value = $bindable() } = $props();

	// The server renders the parent again when a bound value was `undefined`, and no longer is.
	value ??= 'start';
</script>

<input bind:value />
