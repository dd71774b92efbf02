<script>
	console.log(window.mapped_host);
</script>

<svelte:template name="Clock" isolated>
	<script>
		import { time } from './time.js';

		const now = time.mapped_script();
	</script>

	<time>{now.mapped_markup}</time>

	<style>
		time {
			mapped_css_isolated: 1;
		}
	</style>
</svelte:template>

<Clock />
