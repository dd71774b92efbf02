<script>
	import { filter } from './filter.js';

	export let label = 'picked';
</script>

<svelte:template name="Tag" let:value>
	<input type="checkbox" id={value} {value} bind:group={filter.tags} />
</svelte:template>

<Tag value="a" /><Tag value="b" />
<p>{label} {filter.tags.join()}</p>
