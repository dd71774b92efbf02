<script>
	let count = $state(0);
</script>

<svelte:template name="Old" isolated>
	<script>
		export let unused;
	</script>

	<button on:click><slot /></button>
</svelte:template>

<svelte:template name="New" isolated>
	<script>
		let { item } = $props();
		const first = item;
	</script>

	{first}
</svelte:template>

<Old>{count}</Old><New />
