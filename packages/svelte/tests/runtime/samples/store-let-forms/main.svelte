<script>
	import { writable } from 'svelte/store';

	const a = writable('a');
	const b = writable('b');
	const state = writable('c');
</script>

<svelte:template name="Row" let:data-first={first} let:item={{ second }} let:state let:missing>
	<button onclick={() => ([$first, $second, $state] = [$second, $state, $first])}>
		{$first}{$second}{$state}{$missing}
	</button>
</svelte:template>

<Row data-first={a} item={{ second: b }} {state} />
