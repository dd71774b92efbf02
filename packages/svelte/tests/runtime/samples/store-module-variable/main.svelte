<script module>
	import { writable } from 'svelte/store';

	let current = $state.raw(writable('first'));
</script>

<svelte:template name="Show"><p>{$current}</p></svelte:template>

<svelte:template name="Swap">
	<button onclick={() => (current = writable('second'))}>{$current}</button>
</svelte:template>

<Show />
<Swap />
