<script>
	let broken = $state(false);

	function fail() {
		throw new Error('broken');
	}
</script>

<svelte:template name="Risky">
	<p>
		<b>{broken ? fail() : 'fine'}</b>
	</p>
</svelte:template>

<button onclick={() => (broken = true)}>break</button>
<svelte:boundary onerror={(error) => console.log(/in Risky/.test(error.message))}>
	<Risky />
</svelte:boundary>
