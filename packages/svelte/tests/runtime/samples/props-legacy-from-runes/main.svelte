<script>
	import { createRawSnippet } from 'svelte';
	import Caller from './Caller.svelte';

	export let separator = '+';

	const heading = createRawSnippet(() => ({ render: () => '<h1>list</h1>' }));
</script>

<svelte:template name="List" let:items>
	{@render heading()}
	<p>{items.join(separator)}</p>
</svelte:template>

<Caller {List} />
