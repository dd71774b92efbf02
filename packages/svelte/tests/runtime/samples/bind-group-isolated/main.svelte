<svelte:options runes />

<script>
	import { filter } from './filter.svelte.js';
</script>

<svelte:template name="Outer" isolated>
	<script>
		let { value } = $props();
	</script>

	<input type="checkbox" id={value} {value} bind:group={filter.tags} />
</svelte:template>

<svelte:template name="Own" isolated>
	<script>
		import { filter as own } from './filter.svelte.js';

		let { value } = $props();
		let local = $state([]);
	</script>

	<input type="checkbox" id={value} {value} bind:group={own.tags} />
	<input type="checkbox" id="local-{value}" {value} bind:group={local} />
	<b>{local.join()}</b>
</svelte:template>

<Outer value="a" /><Outer value="b" /><Own value="c" /><Own value="d" />
<p>{filter.tags.join()}</p>
