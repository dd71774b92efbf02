<script>
	let timer = $state();
</script>

<svelte:template name="Timer" isolated>
	<script>
		let ticks = $state(0);

		export const unit = 's';
		export function tick() {
			ticks++;
		}
	</script>

	<p>{ticks}</p>
</svelte:template>

<Timer bind:this={timer} />
<button onclick={() => (timer.tick(), console.log(timer.unit))}>tick</button>
