<script>
	import { writable } from 'svelte/store';

	const gap = writable('1px');
</script>

<svelte:template name="Box">
	<p>box</p>

	<style>
		p {
			margin: var(--gap);
		}
	</style>
</svelte:template>

<button onclick={() => ($gap = '2px')}>widen</button>
<Box --gap={$gap} />
<section><svelte:component this="Box" --gap="3px" /></section>
