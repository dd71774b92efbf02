<script>
	let { value = $bindable(), Hint } = $props();
</script>

<p>{value} {#if Hint}<Hint />{/if}</p>
