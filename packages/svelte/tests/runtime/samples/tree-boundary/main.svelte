<script>
	let broken = $state(false);

	function check(flag) {
		if (flag) throw new Error('broken');
		return 'fine';
	}
</script>

<svelte:template name="Guard">
	<svelte:boundary>
		<slot />
		{#snippet failed(error)}<i>{error.message.split('\n')[0]}</i>{/snippet}
	</svelte:boundary>
</svelte:template>

<svelte:template name="Risky" let:flag><p>{check(flag)}</p></svelte:template>

<button onclick={() => (broken = true)}>break</button>
<Guard><Risky flag={broken} /></Guard>
<Guard><Risky /></Guard>
