<script module>
	import { unit } from './stores.js';
</script>

<svelte:template name="tally" action export let:votes>
	<target class="tally" title="{$votes} {$unit}" onclick={() => $votes++} />

	<style>
		.tally {
			order: 1;
		}
	</style>
</svelte:template>

<!-- The name of its own prop, and one that generated code likes to use. -->
<svelte:template name="text" action export let:text><target data-text={text} /></svelte:template>
