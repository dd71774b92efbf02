<script>
	let Clock = $state();
</script>

<svelte:template bind:this={Clock} isolated>
	<script>
		const time = 'noon';
	</script>

	<time>{time}</time>
</svelte:template>

<Clock />
