<script lang="ts">
	import { writable } from 'svelte/store';
	import { Row } from './Rows.svelte';

	const votes = writable(0);
</script>

<svelte:template name="First" generics="const List extends readonly unknown[], Other = null">
	{let { list, other }: { list: List; other?: Other } = $props()}
	{const first = $derived((list[0] ?? other) as List[0] | Other)}
	<p>{first}</p>
</svelte:template>

<ul><Row item={{ id: 7 }} {votes} /></ul>
<First list={['a']} />
