<svelte:template name="User" isolated>
	<script>
		let { id } = $props();

		const name = $derived(await `user ${id}`);
	</script>

	<p>{name}</p>
</svelte:template>

<User id={1} />
