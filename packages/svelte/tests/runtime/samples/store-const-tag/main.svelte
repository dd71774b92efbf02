<script>
	import { writable } from 'svelte/store';

	let item = { votes: writable(1) };

	$: next = { votes: writable(10) };
</script>

<svelte:template name="Row" let:item>
	{@const double = $votes * 2}
	{@const votes = item.votes}
	<button on:click={() => ($votes += 1)}>{double}</button>
</svelte:template>

<Row {item} />
<b on:click={() => (item = next)} role="presentation"></b>
