<script>
	export let count = 1;

	$: double = count * 2;
</script>

<svelte:template name="New" isolated>
	<script>
		let { value = $bindable() } = $props();
	</script>

	<button onclick={() => value++}>{value}</button>
</svelte:template>

<New bind:value={count} />
<p>{double}</p>
