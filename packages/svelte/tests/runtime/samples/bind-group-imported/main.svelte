<script>
	import { filter } from './filter.svelte.js';

	let { prefix = '' } = $props();
</script>

<svelte:template name="Tag" let:value>
	<input type="checkbox" id={value} {value} bind:group={filter.tags} />
</svelte:template>

<svelte:template name="Prefixed" let:value>
	<input type="checkbox" id="{prefix}{value}" {value} bind:group={filter.tags} />
</svelte:template>

<svelte:template name="Order" let:value>
	<input type="radio" name="order" id={value} {value} bind:group={filter.order} />
</svelte:template>

<Tag value="a" /><Tag value="b" /><Prefixed value="c" />
<input type="checkbox" id="d" value="d" bind:group={filter.tags} />
<Order value="new" /><Order value="old" />
<p>{filter.tags.join()} {filter.order}</p>
