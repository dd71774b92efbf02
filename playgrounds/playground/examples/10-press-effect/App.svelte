<script>
	let clicks = $state(0);
</script>

<svelte:template name="pressable" action let:color>
	{let held = $state(false)}
	{const release = () => (held = false)}

	<svelte:window onpointerup={release} onpointercancel={release} onkeyup={release} />
	<target
		class={{ held }}
		style:--press={color}
		onpointerdown={() => (held = true)}
		onkeydown={({ key }) => (held = key === ' ' || key === 'Enter')}
	/>

	<style>
		target {
			transition: box-shadow 0.15s;
		}

		.held {
			background: var(--press);
			box-shadow: 0 0 0 6px var(--press);
			color: black;
		}
	</style>
</svelte:template>

<button class="big" {@attach pressable({ color: 'gold' })}>Hold me</button>

<button onclick={() => clicks++} {@attach pressable({ color: 'pink' })}>
	Clicks: {clicks}
</button>

<style>
	.big {
		margin-right: 1rem;
		font-size: 1.5rem;
	}
</style>
