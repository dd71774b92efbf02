<svelte:template name="pressable" action let:color>
	{let held = $state(false)}
	<svelte:window onpointerup={() => (held = false)} />
	<target class={{ held }} style:--press={color} onpointerdown={() => (held = true)} />

	<style>
		.held {
			color: rgb(1, 2, 3);
		}
	</style>
</svelte:template>

<button class="big" {@attach pressable({ color: 'gold' })}>Hold me</button>
<button use:pressable={{ color: 'pink' }}>Or me</button>
<p class="held">Not me</p>
