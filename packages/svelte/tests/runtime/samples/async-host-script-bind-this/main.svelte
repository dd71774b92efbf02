<script>
	const user = await Promise.resolve('Ada');
	let View = $state();
</script>

<svelte:template bind:this={View}><p>{user}</p></svelte:template>

<View />
